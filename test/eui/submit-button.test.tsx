import { EuiProvider } from '@elastic/eui';
import { fireEvent, render, screen } from '@testing-library/react';
import { Form, UseField, useForm } from 'hookfields';
import { SubmitButton } from 'hookfields/eui';
import { expect, it } from 'vitest';
import { input, step } from '../support/mount';

it.each(['inside', 'outside'])('is the submitter, and the button that Enter presses, %s the form', async (place) => {
  const submitters: string[] = [];
  function App({ isDisabled = false }) {
    const { form } = useForm();
    const button = <SubmitButton form={form} value="publish" isDisabled={isDisabled} />;
    return (
      <>
        <Form form={form} onSubmit={({ nativeEvent }) => submitters.push(nativeEvent.submitter.value)}>
          <UseField path="name" aria-label="Name" />
          {place === 'inside' && button}
        </Form>
        {place === 'outside' && button}
      </>
    );
  }
  const pressEnter = () => step(() => fireEvent.keyDown(input('Name'), { key: 'Enter' }));
  const { rerender } = render(<App />, { wrapper: EuiProvider });
  await step(() => screen.getByRole('button').click());
  await pressEnter();
  expect(submitters).toEqual(['publish', 'publish']);
  rerender(<App isDisabled />);
  await pressEnter();
  expect(submitters).toHaveLength(2);
});
