import { EuiButtonIcon, EuiToolTip, type EuiButtonIconPropsForButton } from '@elastic/eui';
import type { ReactElement } from 'react';

/** A button with only an icon. Its name is its tooltip too. */
export function IconButton({
  name,
  ...props
}: Omit<EuiButtonIconPropsForButton, 'aria-label'> & { name: string }): ReactElement {
  return (
    <EuiToolTip content={name} disableScreenReaderOutput>
      <EuiButtonIcon color="text" {...(props as EuiButtonIconPropsForButton)} aria-label={name} />
    </EuiToolTip>
  );
}
