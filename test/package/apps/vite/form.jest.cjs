const { EuiProvider } = require('@elastic/eui');
const { render } = require('@testing-library/react');
const { Form, useForm } = require('hookfields');
const { SubmitButton, TextField } = require('hookfields/eui');
const { fillIn, getFieldError, submitForm } = require('hookfields/testing');
const { required } = require('hookfields/validators');
const { createElement: h } = require('react');

function App({ onSubmit }) {
  const { form } = useForm({ onSubmit });
  return h(Form, { form }, h(TextField, { path: 'name', label: 'Name', validations: [required()] }), h(SubmitButton));
}

test('shows an error, and then submits', async () => {
  const onSubmit = jest.fn();
  render(h(EuiProvider, null, h(App, { onSubmit })));
  await submitForm();
  expect(getFieldError('Name')).toBe('Enter a value.');
  await fillIn({ Name: 'reader' });
  await submitForm();
  expect(onSubmit).toHaveBeenLastCalledWith({ name: 'reader' }, true);
});
