import { EuiCallOut, EuiCode, EuiSpacer } from '@elastic/eui';
import { useMemo } from 'react';
import { inline } from '../yaml/print';
import type { Mapping } from '../yaml/values';
import type { Schema } from './form-options';
import { keysWithNoField } from './keys-with-no-field';

/** Lists the variables and keys of a loaded file that the form does not show. */
export function NoFieldNotice({ schema, data }: { schema: Schema; data: Mapping }) {
  const found = useMemo(() => keysWithNoField(schema, data), [schema, data]);
  if (!found.length) return null;
  return (
    <>
      <EuiCallOut
        announceOnMount={false}
        size="s"
        color="warning"
        title="This recipe has no field for these"
        text="They stay in the file as they are. Check their spelling, or open the file in the recipe of their role."
      >
        <ul
          aria-label="Keys with no field"
          tabIndex={0}
          style={{ maxHeight: 200, overflow: 'auto', overflowWrap: 'anywhere' }}
        >
          {found.map(({ path, value }) => (
            <li key={path}>
              <EuiCode transparentBackground>{path}</EuiCode> {inline(value)}
            </li>
          ))}
        </ul>
      </EuiCallOut>
      <EuiSpacer size="m" />
    </>
  );
}
