import * as kibana from 'hookfields/kibana';
import { Fragment, type ReactNode } from 'react';
import { mount } from '../support/mount';

/** Draws fields in a form of the Kibana entry. */
export const mountKibana = (fields: ReactNode | ((form: kibana.FormHook) => ReactNode), config = {}) =>
  mount(fields as ReactNode, config, { hasEui: true, entry: kibana as never });

/** A field that draws nothing. */
export const Probe = (props: kibana.UseFieldProps) => <kibana.UseField {...props}>{() => null}</kibana.UseField>;

interface RowsProps {
  path: string;
  initialNumberOfItems?: number;
  validations?: kibana.ValidationConfig[];
  /** Draws one row. */
  children: (path: string) => ReactNode;
}

/** A list with an "Add" button. */
export const Rows = ({ children, ...props }: RowsProps) => (
  <kibana.UseArray {...props}>
    {({ items, error, addItem }) => (
      <>
        {items.map(({ id, path }) => (
          <Fragment key={id}>{children(path)}</Fragment>
        ))}
        <button onClick={addItem}>Add</button>
        <output>{error}</output>
      </>
    )}
  </kibana.UseArray>
);

/** A config with these rules. */
export const rules = (...list: (kibana.ValidationConfig | kibana.ValidationConfig['validator'])[]) => ({
  validations: list.map((rule) => (typeof rule === 'function' ? { validator: rule } : rule)),
});
