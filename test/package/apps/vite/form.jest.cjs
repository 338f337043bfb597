const { EuiProvider } = require('@elastic/eui');
const { fireEvent, render, screen, waitFor } = require('@testing-library/react');
const { Form, useForm } = require('hookfields');
const { SubmitButton, TextField } = require('hookfields/eui');
const { required } = require('hookfields/validators');
const { createElement: h } = require('react');

function App({ onSubmit }) {
  const { form } = useForm({ onSubmit });
  return h(Form, { form }, h(TextField, { path: 'name', label: 'Name', validations: [required()] }), h(SubmitButton));
}

test('shows an error, and then submits', async () => {
  const onSubmit = jest.fn();
  render(h(EuiProvider, null, h(App, { onSubmit })));
  fireEvent.click(screen.getByText('Submit'));
  await screen.findByText('Enter a value.');
  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'reader' } });
  fireEvent.click(screen.getByText('Submit'));
  await waitFor(() => expect(onSubmit).toHaveBeenLastCalledWith({ name: 'reader' }, true));
});
