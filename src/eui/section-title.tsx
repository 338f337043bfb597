import { EuiTitle } from '@elastic/eui';
import type { ReactElement } from 'react';

/** A legend that looks like a heading. It is none, since its level would depend on the page around the form. */
export const SectionTitle = ({ children }: { children: string }): ReactElement => (
  <EuiTitle size="xs">
    <span>{children}</span>
  </EuiTitle>
);
