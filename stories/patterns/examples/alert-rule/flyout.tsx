import {
  EuiButton,
  EuiButtonEmpty,
  EuiFlexGroup,
  EuiFlyout,
  EuiFlyoutBody,
  EuiFlyoutFooter,
  EuiFlyoutHeader,
  EuiSkeletonText,
  EuiSpacer,
  EuiTitle,
} from '@elastic/eui';
import { Form, useFormIsModified, useRecordForm } from 'hookfields';
import { ErrorSummary, FormTabs, SubmitButton, WidgetDefaults } from 'hookfields/eui';
import { useEffect, useId, useState } from 'react';
import { createServer, type AlertRule } from './server';
import { Actions, Conditions, General } from './tabs';

interface FlyoutProps {
  server: ReturnType<typeof createServer>;
  isReadOnly: boolean;
  onClose: () => void;
}

function RuleFlyout({ server, isReadOnly, onClose }: FlyoutProps) {
  const [record, setRecord] = useState<AlertRule>();
  useEffect(() => void server.get().then(setRecord), [server]);
  const { form } = useRecordForm({ record, save: server.put, fieldErrors: (error) => error.fields });
  const isModified = useFormIsModified({ form });
  const titleId = useId();
  const tabs = [
    { id: 'general', name: 'General', content: <General form={form} /> },
    { id: 'conditions', name: 'Conditions', content: <Conditions form={form} /> },
    { id: 'actions', name: 'Actions', content: <Actions form={form} /> },
  ];
  return (
    <EuiFlyout aria-labelledby={titleId} size="m" maxWidth={640} outsideClickCloses={!isModified} onClose={onClose}>
      <FormTabs form={form} tabs={tabs}>
        {({ strip, panels }) => (
          <>
            <EuiFlyoutHeader>
              <EuiTitle size="s">
                <h2 id={titleId}>{isReadOnly ? 'Alert rule' : 'Edit alert rule'}</h2>
              </EuiTitle>
              <EuiSpacer size="s" />
              {strip}
            </EuiFlyoutHeader>
            <EuiFlyoutBody>
              <Form form={form}>
                <ErrorSummary />
                <WidgetDefaults isReadOnly={isReadOnly} fullWidth>
                  <EuiSkeletonText isLoading={!record} contentAriaLabel="The rule">
                    {panels}
                  </EuiSkeletonText>
                </WidgetDefaults>
              </Form>
            </EuiFlyoutBody>
          </>
        )}
      </FormTabs>
      <EuiFlyoutFooter>
        <EuiFlexGroup justifyContent="spaceBetween" responsive={false}>
          <EuiButtonEmpty flush="left" onClick={onClose}>
            {isModified ? 'Discard changes' : 'Close'}
          </EuiButtonEmpty>
          {!isReadOnly && <SubmitButton form={form}>Save</SubmitButton>}
        </EuiFlexGroup>
      </EuiFlyoutFooter>
    </EuiFlyout>
  );
}

export function AlertRulePage({ onSave }: { onSave: (rule: AlertRule) => unknown }) {
  const [server] = useState(() => createServer(onSave));
  const [mode, setMode] = useState<'edit' | 'view'>();
  return (
    <EuiFlexGroup gutterSize="s" responsive={false}>
      <EuiButton onClick={() => setMode('edit')}>Edit the rule</EuiButton>
      <EuiButtonEmpty onClick={() => setMode('view')}>View it</EuiButtonEmpty>
      {mode && <RuleFlyout server={server} isReadOnly={mode === 'view'} onClose={() => setMode(undefined)} />}
    </EuiFlexGroup>
  );
}
