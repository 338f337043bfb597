import { all } from '../find-field';
import { boxes, buttonGroup, select, superSelect, toggle } from './choices';
import type { Driver } from './driver';
import { files } from './files';
import { keyValue } from './key-value';
import { dateRange, dualRange, slider, timeRange } from './ranges';
import { comboBox, selectable } from './searched-lists';
import { editor, secret, text, TEXT_INPUT } from './text';

/** What each kind of widget is known by. A compound widget comes before the controls that it is made of. */
const DRIVERS: [selector: string, driver: Driver][] = [
  ['.cm-content', editor],
  ['[data-test-subj=timeRangeFieldAsText]', timeRange],
  ['.euiDatePickerRange', dateRange],
  ['.euiDualRange', dualRange],
  ['[data-test-subj=keyValueField]', keyValue],
  ['[data-test-subj=secretField]', secret],
  ['.euiComboBox,.euiComboBox__input', comboBox],
  ['.euiSelectable', selectable],
  ['.euiSuperSelectControl', superSelect],
  ['.euiButtonGroup', buttonGroup],
  ['[type=file]', files],
  ['[role=switch]', toggle],
  ['[type=checkbox],[type=radio]', boxes],
  [TEXT_INPUT, text],
  ['select', select],
  ['[type=range]', slider],
];

export function driverFor(field: HTMLElement): Driver {
  const driver = DRIVERS.find(([selector]) => all(field, selector).length)?.[1];
  if (!driver) throw new Error('It holds no control that fillIn knows. Operate it with user-event.');
  return driver;
}
