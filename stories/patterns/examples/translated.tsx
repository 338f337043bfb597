import { EuiContext, EuiSpacer } from '@elastic/eui';
import { Form, useForm, type FormOptions } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { minLength, required } from 'hookfields/validators';

const messages: FormOptions['messages'] = {
  ERR_FIELD_MISSING: 'Geben Sie einen Wert ein.',
  ERR_MIN_LENGTH: ({ length }) => `Verwenden Sie mindestens ${length} Zeichen.`,
};

const i18n = {
  locale: 'de',
  mapping: {
    'hookfields.number.syntax': 'Geben Sie eine Zahl ein, etwa {example}.',
    'hookfields.submitButton.label': 'Speichern',
  },
};

export function Translated({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm({ options: { messages }, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <EuiContext i18n={i18n}>
      <Form form={form} lang="de">
        <TextField path="name" label="Bezeichnung" validations={[required(), minLength(3)]} />
        <NumberField path="price" label="Preis" />
        <EuiSpacer />
        <SubmitButton />
      </Form>
    </EuiContext>
  );
}
