import { getFieldValidityAndErrorMessage, type Control, type Field, type Store } from '../../core/internal';
import { standsIn, type Region } from './region';

/** An error that is held back while someone types is not counted yet. */
function isShown(store: Store, control: Control): boolean {
  control.track();
  return control.slot === 'list' || getFieldValidityAndErrorMessage(store.hookOf(control as Field)).isInvalid;
}

/** How many of a region's fields and lists show an error. */
export const countErrors = (store: Store, region: Region): number =>
  [...store.validation.validities.invalid.items].filter(
    ({ control }) => standsIn(control, region) && isShown(store, control),
  ).length;
