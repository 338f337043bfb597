import type { EuiComboBoxOptionOption } from '@elastic/eui';
import type { Choice, OptionValue } from '../choices';

export type EuiOption = EuiComboBoxOptionOption<OptionValue>;

/** A selected option. It can be removed even if it could not be chosen again. */
export const toSelected = ({ key, label, value }: Choice): EuiOption => ({ key, label, value: value as OptionValue });

/** The choices in EUI's shape, each group in the place of its first option. */
export function toEuiOptions(choices: Choice[]): EuiOption[] {
  const all: EuiOption[] = [];
  const groups = new Map<string, EuiOption[]>();
  for (const choice of choices) {
    const { group } = choice;
    if (group !== undefined && !groups.has(group)) {
      groups.set(group, []);
      all.push({ key: `group ${group}`, label: group, options: groups.get(group) });
    }
    (group === undefined ? all : groups.get(group)!).push({ ...toSelected(choice), disabled: choice.isDisabled });
  }
  return all;
}
