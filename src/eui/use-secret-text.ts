import { secretPlaces } from '../core/internal';
import { controlOf } from './draft';
import { useText } from './use-text';
import type { ViewProps } from './widget-props';

/** `useText`, for a value that no stored draft may hold, whether or not an input is drawn for it. */
export function useSecretText(props: ViewProps, type: string): ReturnType<typeof useText> {
  const control = controlOf(props.field);
  if (control) secretPlaces.add(control.node);
  return useText(props, type);
}
