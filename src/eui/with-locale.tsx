import { EuiI18nConsumer } from '@elastic/eui';
import type { ComponentType, ReactElement } from 'react';

export interface LocaleProps {
  /** How typed text is read, such as `'de'`. The `EuiContext`'s locale by default, else `'en'`. */
  locale?: string;
}

/** A tag that `Intl` takes, from one such as `de_DE.UTF-8` too. What names no locale is English. */
export function toTag(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale.replace(/[.@].*/, '').replaceAll('_', '-'))[0]!;
  } catch {
    return 'en';
  }
}

/** Fills in the `locale` prop. EUI offers its locale to a consumer only, not to a hook. */
export const withLocale = <Props extends object>(View: ComponentType<Props & { locale: string }>) =>
  function Localized(props: Props & LocaleProps): ReactElement {
    return (
      <EuiI18nConsumer>
        {({ locale = 'en' }) => <View {...props} locale={toTag(props.locale ?? locale)} />}
      </EuiI18nConsumer>
    );
  };
