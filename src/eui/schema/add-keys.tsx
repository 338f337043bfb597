import { EuiButtonEmpty, EuiComboBox, EuiTextColor, useEuiI18n, type EuiComboBoxOptionOption } from '@elastic/eui';
import { useState, type ReactElement } from 'react';
import { addKey, offersOf, type Binding, type Offer } from '../../core/internal';
import { iconNamed } from '../icons';
import { useWidgetDefaults } from '../widget-defaults';
import { requestFocus, useFocusRequest } from './focus-request';
import { KeyInput } from './key-input';
import { labelOf } from './names';

/** More keys than this are searched for. */
const MAX_BUTTONS = 6;

export function AddButton({ label, onClick }: { label: string; onClick(): void }): ReactElement {
  const { isDisabled } = useWidgetDefaults();
  const name = useEuiI18n('hookfields.rows.add', 'Add {item}', { item: label });
  return (
    <EuiButtonEmpty size="s" flush="left" iconType={iconNamed('plusCircle')} {...{ isDisabled, onClick }}>
      {name}
    </EuiButtonEmpty>
  );
}

interface SearchProps {
  binding: Binding;
  offers: Offer[];
  add(key: string): void;
}

function Search({ binding, offers, add }: SearchProps): ReactElement {
  const [search, setSearch] = useState<string>();
  const { isDisabled } = useWidgetDefaults();
  const placeholder = useEuiI18n('hookfields.schema.addField', 'Add a field ({count} more)', { count: offers.length });
  const deprecated = useEuiI18n('hookfields.schema.deprecated', 'Deprecated');
  const words = search?.toLowerCase().split(' ');
  const found = !words
    ? []
    : offers
        .map(({ key, describe }) => ({ key, ...describe() }))
        .filter(({ key, label }) => words.every((word) => `${label} ${key}`.toLowerCase().includes(word)))
        .sort((a, b) => Number(!!a.isDeprecated) - Number(!!b.isDeprecated));
  const options = found.map(({ key, label, helpText, isDeprecated }) => ({
    key,
    label,
    value: [isDeprecated && deprecated, typeof helpText === 'string' && helpText].filter(Boolean).join(': '),
  }));
  const group = labelOf(binding);
  return (
    <EuiComboBox
      // The search is ours, since it also looks at the keys.
      async
      compressed
      singleSelection={{ asPlainText: true }}
      isClearable={false}
      isDisabled={isDisabled}
      aria-label={group ? `${placeholder}: ${group}` : placeholder}
      {...{ placeholder, options }}
      renderOption={({ label, value }: EuiComboBoxOptionOption<string>) => (
        <>
          {label} <EuiTextColor color="subdued">{value?.slice(0, 200)}</EuiTextColor>
        </>
      )}
      onFocus={() => setSearch(search ?? '')}
      onSearchChange={setSearch}
      onChange={([option]) => option && add(option.key!)}
    />
  );
}

/** Offers the keys that a group could have and has not. */
export function AddKeys({ binding, onAdd }: { binding: Binding; onAdd(): void }): ReactElement | null {
  const ref = useFocusRequest(binding);
  const [isNaming, setIsNaming] = useState(false);
  const keyWord = useEuiI18n('hookfields.schema.key', 'key');
  const { isReadOnly } = useWidgetDefaults();
  const offers = offersOf(binding);
  const { isOpen } = binding.entry.others!;
  if (isReadOnly || !(offers.length || isOpen)) return null;

  const add = (key: string) => {
    requestFocus(binding.node.child(key));
    onAdd();
    addKey(binding, key);
  };
  const onNamed = (key?: string) => {
    setIsNaming(false);
    if (key) add(key);
    else requestFocus(binding);
  };
  return (
    <div ref={ref} style={{ display: 'flex', flexWrap: 'wrap', columnGap: 16, marginBlock: 8 }}>
      {offers.length > MAX_BUTTONS ? (
        <Search {...{ binding, offers, add }} />
      ) : (
        offers.map(({ key, describe }) => <AddButton key={key} label={describe().label} onClick={() => add(key)} />)
      )}
      {isNaming ? (
        <KeyInput group={binding} onDone={onNamed} />
      ) : (
        isOpen && <AddButton label={keyWord} onClick={() => setIsNaming(true)} />
      )}
    </div>
  );
}
