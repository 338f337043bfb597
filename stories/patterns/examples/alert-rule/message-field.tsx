import { EuiButtonEmpty, EuiFlexGroup, EuiTextArea } from '@elastic/eui';
import { createWidget, FieldRow, inputProps, type ViewProps } from 'hookfields/eui';

interface MessageProps {
  variables: string[];
}

function MessageView(props: ViewProps<MessageProps>) {
  const { field, variables } = props;
  const text = String(field.value ?? '');
  return (
    <FieldRow of={props}>
      {(row) => (
        <>
          <EuiTextArea {...inputProps(row)} rows={2} value={text} onChange={field.onChange} />
          {!row.readOnly && (
            <EuiFlexGroup gutterSize="none" responsive={false} wrap>
              {variables.map((name) => (
                <EuiButtonEmpty
                  key={name}
                  size="xs"
                  isDisabled={row.disabled}
                  onClick={() => field.setValue(`${text} {{${name}}}`.trimStart())}
                >
                  {`Add {{${name}}}`}
                </EuiButtonEmpty>
              ))}
            </EuiFlexGroup>
          )}
        </>
      )}
    </FieldRow>
  );
}

/** Text with buttons that add a variable to it. */
export const MessageField = createWidget<string, MessageProps>('MessageField', MessageView);
