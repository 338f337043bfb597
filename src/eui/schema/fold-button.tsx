import { EuiButtonEmpty } from '@elastic/eui';
import type { ReactElement } from 'react';
import { iconNamed } from '../icons';

export function FoldButton({ isOpen, ...props }: { isOpen: boolean; onClick(): void; children: string }): ReactElement {
  return (
    <EuiButtonEmpty
      size="xs"
      color="text"
      flush="left"
      iconType={iconNamed(isOpen ? 'chevronSingleDown' : 'chevronSingleRight')}
      aria-expanded={isOpen}
      style={{ maxWidth: '100%', fontSize: 14 }}
      {...props}
    />
  );
}
