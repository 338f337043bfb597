import type { ComponentType, ReactElement } from 'react';
import { withLocale, type LocaleProps } from '../with-locale';

export interface Locales {
  /** How typed text is read. */
  locale: string;
  /** The locale that the widget itself was given. With none, the calendar follows the `EuiContext`, or Moment. */
  calendarLocale?: string;
}

/** Fills in both locales of a date widget. */
export function withCalendarLocale<Props extends LocaleProps & { euiFieldProps?: { locale?: unknown } }>(
  View: ComponentType<Props & Locales>,
) {
  const Localized = withLocale<Props & Omit<Locales, 'locale'>>(View);
  return function OwnLocale(props: Props): ReactElement {
    const locale = typeof props.euiFieldProps?.locale === 'string' ? props.euiFieldProps.locale : props.locale;
    return <Localized {...props} locale={locale} calendarLocale={locale} />;
  };
}
