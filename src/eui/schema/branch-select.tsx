import { EuiSelect, useEuiI18n } from '@elastic/eui';
import type { ReactElement } from 'react';
import { chooseBranch, typeOfBranch, type Binding } from '../../core/internal';
import { useWidgetDefaults } from '../widget-defaults';

const TYPE_NAMES = {
  string: 'Text',
  number: 'Number',
  boolean: 'Yes or no',
  array: 'List',
  object: 'Fields',
  null: 'Null',
};
const TYPES = Object.keys(TYPE_NAMES);
const TOKENS = /* @__PURE__ */ TYPES.map((type) => `hookfields.schema.${type}`);

/** The choice between a union's branches. `isSmall` fits it into the line of a label. */
export function BranchSelect({
  binding,
  name,
  isSmall,
}: {
  binding: Binding;
  name: string;
  isSmall: boolean;
}): ReactElement {
  const { isDisabled, isReadOnly } = useWidgetDefaults();
  const typeNames = useEuiI18n<string[]>(TOKENS, Object.values(TYPE_NAMES));
  const label = useEuiI18n('hookfields.schema.kind', 'Kind of {label}', { label: name });
  const names = binding.entry.branches!.map(
    (branch) => branch.label ?? typeNames[TYPES.indexOf(typeOfBranch(branch))]!,
  );
  const options = names.map((text, value) => {
    const twins = names.slice(0, value).filter((other) => other === text).length;
    return { value, text: twins ? `${text} (${twins + 1})` : text };
  });
  return (
    <div style={{ minWidth: 0, maxWidth: isSmall ? 200 : 400 }}>
      <EuiSelect
        data-tool
        compressed
        aria-label={label}
        disabled={isDisabled || isReadOnly}
        options={options}
        value={binding.basis as number}
        onChange={(event) => chooseBranch(binding, Number(event.target.value))}
        style={{
          textOverflow: 'ellipsis',
          ...(isSmall && { fontSize: 12, boxShadow: 'none', background: 'none', textAlignLast: 'end' }),
        }}
      />
    </div>
  );
}
