import { EuiCallOut, EuiCodeBlock, EuiPanel, EuiSpacer, EuiText, EuiTitle } from '@elastic/eui';
import { Form, useForm, useFormData, type FormHook } from 'hookfields';
import { ArrayRows, TextField, WidgetDefaults } from 'hookfields/eui';
import { pattern, required } from 'hookfields/validators';
import { memo, useDeferredValue, useId, type PropsWithChildren } from 'react';
import { FORM_NAME, type Design } from './design';
import { FieldEditor } from './field-editor';
import { fieldsOf, planOf } from './plan';
import { Preview } from './preview';
import { fileOf, writeComponent } from './write-component';
import { writeStory } from './write-story';

const START: Design = {
  name: 'Server',
  entries: [{ widget: 'TextField', label: 'Host', rules: ['required', 'hostname'] }],
};

const isFormName = pattern(FORM_NAME, { message: 'Start with a capital, and use only letters and digits.' });

function Section({ title, children }: PropsWithChildren<{ title: string }>) {
  const id = useId();
  return (
    <section aria-labelledby={id} style={{ marginBottom: 24 }}>
      <EuiTitle size="xs">
        <h2 id={id} style={{ overflowWrap: 'anywhere' }}>
          {title}
        </h2>
      </EuiTitle>
      <EuiSpacer size="s" />
      {children}
    </section>
  );
}

const Listing = ({ file, code }: { file: string; code: string }) => (
  <Section title={file}>
    <EuiCodeBlock language="tsx" fontSize="s" paddingSize="m" isCopyable>
      {code}
    </EuiCodeBlock>
  </Section>
);

const Outcome = memo(function Outcome({ design }: { design: Design }) {
  const plan = planOf(design);
  const refused = fieldsOf(plan).flatMap(({ isAccepted, label }) => (isAccepted ? [] : label));
  return (
    <>
      <Section title="Try it">
        <EuiPanel hasBorder>
          <Preview plan={plan} />
        </EuiPanel>
      </Section>
      <Listing file={`${fileOf(plan)}.tsx`} code={writeComponent(plan)} />
      {refused.length > 0 && (
        <>
          <EuiCallOut
            announceOnMount
            size="s"
            color="warning"
            title="The story checks a refusal"
            text={`No sample value meets all the rules of ${refused.join(', ')}. To check a save, put in one that does.`}
          />
          <EuiSpacer size="m" />
        </>
      )}
      <Listing file={`${fileOf(plan)}.stories.tsx`} code={writeStory(plan)} />
    </>
  );
});

/** Only this watches the design, and it may lag behind, so that typing in the builder stays quick. */
function LiveOutcome({ form }: { form: FormHook<Design> }) {
  const [design] = useFormData({ form });
  return <Outcome design={useDeferredValue(design)} />;
}

export function Builder() {
  const { form } = useForm<Design>({ defaultValue: START });
  return (
    <>
      <EuiText>
        <h1>Form builder</h1>
        <p>
          Pick widgets, name them and add rules. Try the form as it grows, and then copy its component and its story.
        </p>
      </EuiText>
      <EuiSpacer />
      <div
        style={{
          display: 'grid',
          gridTemplateColumns: 'repeat(auto-fit, minmax(min(420px, 100%), 1fr))',
          columnGap: 32,
        }}
      >
        <Section title="Design it">
          <Form form={form}>
            <WidgetDefaults compressed>
              <TextField form={form} path="name" label="Name of the form" validations={[required(), isFormName]} />
              <EuiSpacer size="m" />
              <ArrayRows form={form} path="entries" label="Fields" itemLabel="field" emptyText="No fields yet.">
                {(item) => <FieldEditor path={item.path} />}
              </ArrayRows>
            </WidgetDefaults>
          </Form>
        </Section>
        <div style={{ minWidth: 0 }}>
          <LiveOutcome form={form} />
        </div>
      </div>
    </>
  );
}
