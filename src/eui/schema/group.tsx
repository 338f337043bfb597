import { EuiButtonEmpty, EuiFormErrorText, EuiFormFieldset, EuiText, useEuiI18n, useEuiTheme } from '@elastic/eui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { translate, type Binding } from '../../core/internal';
import { useStore } from '../../react/form-context';
import { useSelector } from '../../react/use-selector';
import { SectionTitle } from '../section-title';
import { AddKeys } from './add-keys';
import { FoldButton } from './fold-button';
import { shortened } from './long-help';
import { headingOf } from './names';
import { Steps } from './steps';
import { useFold, usePosition, type Draw } from './subscriptions';

/** How many of an object's keys are drawn at first, and how many more at each request. */
const PORTION = 100;

interface GroupProps {
  binding: Binding;
  draw: Draw;
}

/** The errors that are about an object as a whole, or about a key of it that is not drawn. */
function OwnErrors({ binding: { node } }: { binding: Binding }): ReactNode {
  const store = useStore(undefined, 'SchemaFields');
  const { errors } = store.validation.formRules;
  useSelector(store, () => errors.own.get());
  return errors.all
    .filter((placed) => placed.node === node && placed.error.place)
    .map(({ error }, index) => (
      <EuiFormErrorText key={index}>
        {error.place.path !== node.path && `${error.place.label}: `}
        {translate(error, store.tree.options).message}
      </EuiFormErrorText>
    ));
}

/** The keys of an object that may have any number of them. */
function OpenKeys({ binding, draw }: GroupProps): ReactElement {
  const { children } = binding;
  const [position] = usePosition(children, PORTION);
  const [asked, setAsked] = useState(PORTION);
  const count = Math.max(asked, position + 1);
  const more = useEuiI18n('hookfields.schema.showMore', 'Show more ({count} left)', { count: children.length - count });
  return (
    <>
      <OwnErrors binding={binding} />
      {children.slice(0, count).map(draw)}
      {children.length > count && (
        <EuiButtonEmpty size="s" flush="left" onClick={() => setAsked(count + PORTION)}>
          {more}
        </EuiButtonEmpty>
      )}
      <AddKeys binding={binding} onAdd={() => setAsked(Infinity)} />
    </>
  );
}

function Section({ binding, label, children }: { binding: Binding; label: string; children: ReactNode }): ReactElement {
  const { config, isCollapsed } = binding.entry;
  const { helpText } = config;
  const [isOpen, toggle] = useFold(binding, !isCollapsed);
  const { border, size } = useEuiTheme().euiTheme;
  // Where objects nest freely, only the line tells whose keys are whose.
  const isIndented = isCollapsed || (binding.outer !== binding && !!binding.node.parent);
  const line = { borderInlineStart: border.thin, paddingInlineStart: size.base };
  const content = isOpen && (
    <div
      style={
        isIndented ? { ...line, ...(isCollapsed && { marginInlineStart: size.s, paddingBlock: size.s }) } : undefined
      }
    >
      {helpText && (
        <EuiText size="s" color="subdued" style={{ marginBottom: size.m }}>
          {typeof helpText === 'function' ? helpText() : shortened(helpText)}
        </EuiText>
      )}
      {children}
    </div>
  );
  const style = { marginBlock: isCollapsed ? size.s : size.l, minWidth: 0 };
  if (isCollapsed) {
    return (
      <div role="group" aria-label={label} className="euiFormRow" style={style}>
        <FoldButton isOpen={isOpen} onClick={toggle}>
          {label}
        </FoldButton>
        {content}
      </div>
    );
  }
  return (
    <EuiFormFieldset className="euiFormRow" style={style} legend={{ children: <SectionTitle>{label}</SectionTitle> }}>
      {content}
    </EuiFormFieldset>
  );
}

/** A group or a section, under its heading if it has one. */
export function Group({ binding, draw }: GroupProps): ReactNode {
  const { entry, children } = binding;
  const Layout = entry.isStepped ? Steps : entry.others && OpenKeys;
  const content = Layout ? <Layout binding={binding} draw={draw} /> : children.map(draw);
  const label = headingOf(binding);
  return label ? <Section {...{ binding, label }}>{content}</Section> : content;
}
