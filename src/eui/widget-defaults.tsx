import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';

/** What can be said of one widget, or of all those in a part of a form. */
export interface WidgetSettings {
  /** The value can be read, focused and copied, but not changed. It is still validated and submitted. */
  isReadOnly?: boolean;
  /** Nobody can change the value. It is still validated and submitted. */
  isDisabled?: boolean;
  /** Draws EUI's smaller control. */
  compressed?: boolean;
  /** Fills the width of the container. */
  fullWidth?: boolean;
}

export interface WidgetDefaultsProps extends WidgetSettings {
  /** The part of the form that the settings are for. */
  children?: ReactNode;
}

const Defaults = /* @__PURE__ */ createContext<WidgetSettings>({});

/** The settings that apply here: those given, else those of the nearest `WidgetDefaults`. */
export function useWidgetDefaults(given: WidgetSettings = {}): WidgetSettings {
  const defaults = useContext(Defaults);
  return {
    isReadOnly: given.isReadOnly ?? defaults.isReadOnly,
    isDisabled: given.isDisabled ?? defaults.isDisabled,
    compressed: given.compressed ?? defaults.compressed,
    fullWidth: given.fullWidth ?? defaults.fullWidth,
  };
}

/**
 * Gives settings to every widget and list of rows inside it. A widget's own prop outranks it, and so does another
 * `WidgetDefaults` further in.
 *
 * @example
 * <WidgetDefaults isReadOnly={!canEdit} compressed>…</WidgetDefaults>
 */
export function WidgetDefaults(props: WidgetDefaultsProps): ReactElement {
  const { isReadOnly, isDisabled, compressed, fullWidth } = useWidgetDefaults(props);
  const settings = useMemo(
    () => ({ isReadOnly, isDisabled, compressed, fullWidth }),
    [isReadOnly, isDisabled, compressed, fullWidth],
  );
  return <Defaults.Provider value={settings}>{props.children}</Defaults.Provider>;
}
