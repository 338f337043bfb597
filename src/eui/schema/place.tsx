import { EuiBadge, EuiButtonEmpty, EuiButtonIcon, useEuiI18n } from '@elastic/eui';
import { useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { addKey, isAbsent, isSet, renameKey, unset, type Binding, type Field } from '../../core/internal';
import { useStore } from '../../react/form-context';
import { useSelector } from '../../react/use-selector';
import { useWidgetDefaults } from '../widget-defaults';
import { AddButton } from './add-keys';
import { BranchSelect } from './branch-select';
import { requestFocus, useFocusRequest } from './focus-request';
import { KeyInput } from './key-input';
import { headingOf, labelOf, useName } from './names';

const TOOLS: CSSProperties = { display: 'flex', alignItems: 'center', gap: 4 };
/** At the end of the label's line. They stay mounted, and so keep the focus, when what is under them changes shape. */
const BESIDE_LABEL: CSSProperties = {
  ...TOOLS,
  position: 'absolute',
  top: 0,
  insetInlineEnd: 0,
  height: 16,
  maxWidth: '60%',
};
const ABOVE: CSSProperties = { ...TOOLS, marginBottom: 8 };

const chainOf = (binding: Binding): Binding[] =>
  binding.isWrapper && binding.children[0] ? [binding, ...chainOf(binding.children[0])] : [binding];

const hasLabelLine = (inner: Binding) =>
  inner.entry['~kind'] === 'field' || !!(inner.entry.item ? labelOf(inner) : headingOf(inner));

function Tool({ name, icon, onClick }: { name: string; icon: string; onClick(): void }): ReactElement {
  // A form may have hundreds of these, and EUI's tooltip would double their cost.
  return (
    // eslint-disable-next-line @elastic/eui/tooltip-button-icon-wrap
    <EuiButtonIcon
      data-tool
      color="text"
      iconSize="s"
      iconType={icon}
      title={name}
      aria-label={name}
      onClick={onClick}
    />
  );
}

function NullTool({ field, name, isLocked }: { field: Field; name: string; isLocked: boolean }): ReactNode {
  const store = useStore(undefined, 'SchemaFields');
  const isNull = useSelector(store, () => (field.track(), field.value === null));
  const text = useEuiI18n('hookfields.schema.setNull', 'Set to null');
  if (isNull) return <EuiBadge color="hollow">null</EuiBadge>;
  const onClick = () => {
    store.handleOf(field).set(null);
    store.host.focus(field);
  };
  return (
    !isLocked && (
      <EuiButtonEmpty data-tool size="xs" color="text" aria-label={`${text}: ${name}`} onClick={onClick}>
        {text}
      </EuiButtonEmpty>
    )
  );
}

/** A value with what a person can do to its place: add it, give it another shape, rename it and take it away. */
export function Place({ binding, children }: { binding: Binding; children: ReactNode }): ReactNode {
  const { inner, node, parent } = binding;
  const store = useStore(undefined, 'SchemaFields');
  const { isReadOnly, isDisabled } = useWidgetDefaults();
  const ref = useFocusRequest(node);
  const [isRenaming, setIsRenaming] = useState(false);
  const chain = chainOf(binding);
  const slot = chain.find(({ entry }) => entry.optional);
  const canUnset = useSelector(store, () => !!slot && !slot.entry.isRequired && isSet(slot));
  const name = useName(inner);
  const deprecated = useEuiI18n('hookfields.schema.deprecated', 'Deprecated');
  const removeName = useEuiI18n('hookfields.schema.remove', 'Remove {label}', { label: name });
  const renameName = useEuiI18n('hookfields.schema.rename', 'Rename {label}', { label: name });
  const isLocked = !!(isReadOnly || isDisabled);

  if (isAbsent(inner)) {
    const add = () => (requestFocus(node), addKey(inner));
    return <div ref={ref}>{!isReadOnly && <AddButton label={name} onClick={add} />}</div>;
  }
  const remove = () => {
    requestFocus(parent!.entry.others && !slot!.entry.isInline ? parent! : node);
    unset(slot!);
  };
  const rename = (key?: string) => {
    setIsRenaming(false);
    requestFocus(key ? parent!.node.child(key) : node);
    if (key) renameKey(binding, key);
  };
  const isBeside = hasLabelLine(inner) && !isRenaming;
  const tools = [
    slot?.entry.isDeprecated && (
      <EuiBadge key="deprecated" color="warning">
        {deprecated}
      </EuiBadge>
    ),
    ...chain.map(
      (link, index) =>
        link.entry.branches && <BranchSelect key={index} binding={link} name={name} isSmall={isBeside} />,
    ),
    inner.entry.isNullable && <NullTool key="null" field={inner.control as Field} {...{ name, isLocked }} />,
    !isLocked && slot?.entry.isFree && (
      <Tool key="rename" name={renameName} icon="pencil" onClick={() => setIsRenaming(true)} />
    ),
    !isLocked && canUnset && <Tool key="remove" name={removeName} icon="cross" onClick={remove} />,
  ].filter(Boolean);
  return (
    <div ref={ref} style={{ position: 'relative', marginBlock: node.isElement || !node.parent ? 0 : 16 }}>
      {isRenaming ? (
        <KeyInput group={parent!} current={binding.name} onDone={rename} />
      ) : (
        tools.length > 0 && <div style={isBeside ? BESIDE_LABEL : ABOVE}>{tools}</div>
      )}
      {children}
    </div>
  );
}
