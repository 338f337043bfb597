import { EuiI18nConsumer } from '@elastic/eui';
import type { ComponentType, ReactElement } from 'react';

export interface LocaleProps {
  /** How typed text is read, such as `'de'`. The `EuiContext`'s locale by default, else `'en'`. */
  locale?: string;
}

/** Fills in the `locale` prop. EUI offers its locale to a consumer only, not to a hook. */
export const withLocale = <Props extends LocaleProps>(View: ComponentType<Props & { locale: string }>) =>
  function Localized(props: Props): ReactElement {
    return (
      <EuiI18nConsumer>{({ locale = 'en' }) => <View {...props} locale={props.locale ?? locale} />}</EuiI18nConsumer>
    );
  };
