import { EuiFormFieldset, EuiText, useEuiTheme } from '@elastic/eui';
import { memo, type ReactElement, type ReactNode } from 'react';
import type { Binding, Field } from '../../core/internal';
import { SectionTitle } from '../section-title';
import { FoldButton } from './fold-button';
import { Leaf } from './leaf';
import { SchemaRows } from './schema-rows';
import { Steps } from './steps';
import { useSignal, useFold } from './subscriptions';

const keys = /* @__PURE__ */ new WeakMap<Binding, number>();
let lastKey = 0;

/** Two bindings may have one name, and then the second must mount afresh. */
const keyOf = (binding: Binding) => keys.get(binding) ?? keys.set(binding, ++lastKey).get(binding);

const draw = (binding: Binding): ReactElement => <Entry key={keyOf(binding)} binding={binding} />;

function Section({ binding, children }: { binding: Binding; children: ReactNode }): ReactElement {
  const { config, isCollapsed } = binding.entry;
  const { label = binding.name, helpText } = config;
  const [isOpen, toggle] = useFold(binding, !isCollapsed);
  const { border, size } = useEuiTheme().euiTheme;
  const content = isOpen && (
    <div
      style={
        isCollapsed
          ? {
              borderInlineStart: border.thin,
              marginInlineStart: size.s,
              paddingInlineStart: size.base,
              paddingBlock: size.s,
            }
          : undefined
      }
    >
      {helpText && (
        <EuiText size="s" color="subdued" style={{ marginBottom: size.m }}>
          {typeof helpText === 'function' ? helpText() : helpText}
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

/** Draws one entry of a schema, and what is inside it. */
export const Entry = /* @__PURE__ */ memo(function Entry({ binding }: { binding: Binding }): ReactNode {
  useSignal(binding);
  const { entry, children, control } = binding;
  if (!binding.isShown) return null;
  if (entry['~kind'] === 'field') return <Leaf binding={binding} control={control as Field} />;
  if (entry.item) return <SchemaRows binding={binding} draw={draw} />;
  const content = entry.isStepped ? <Steps binding={binding} draw={draw} /> : children.map(draw);
  // A step has the wizard's own heading.
  const isBare = binding.parent?.entry.isStepped || !(entry.config.label || entry.isCollapsed);
  return isBare ? content : <Section binding={binding}>{content}</Section>;
});
