import { EuiContext, EuiSpacer } from '@elastic/eui';
import { Form, useForm, type FormOptions } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { minLength, required } from 'hookfields/validators';

interface Product {
  name: string;
  price?: number;
}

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

export function Translated({ onSave }: { onSave: (data: Product) => unknown }) {
  const { form } = useForm<Product>({ options: { messages }, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <EuiContext i18n={i18n}>
      <Form form={form} lang="de">
        <TextField form={form} path="name" label="Bezeichnung" validations={[required(), minLength(3)]} />
        <NumberField form={form} path="price" label="Preis" />
        <EuiSpacer />
        <SubmitButton />
      </Form>
    </EuiContext>
  );
}
