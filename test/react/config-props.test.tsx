import { UseField, type FieldHook } from 'hookfields';
import { required, toUpperCase, trim } from 'hookfields/validators';
import { describe, expect, it } from 'vitest';
import { errorsOf, fill, input, mount } from '../support/mount';

const Mine = ({ field }: { field: FieldHook<string> }) => (
  <input aria-label="A" value={field.value} onChange={field.onChange} />
);

describe.each([
  ['a component', { component: Mine }],
  ['children', { children: (field: FieldHook) => <Mine field={field as FieldHook<string>} /> }],
  ['a plain input', { 'aria-label': 'A' }],
])('UseField with %s', (_, drawing) => {
  it("takes rules and converters as props, over the schema's", async () => {
    const { form, submit } = mount(
      <UseField path="a" {...drawing} validations={[required()]} formatters={[toUpperCase]} serializer={trim} />,
      { schema: { a: { validations: [() => ({ message: 'Replaced' })] } } },
    );
    await submit();
    expect(errorsOf(form)).toEqual({ a: 'Enter a value.' });
    await fill('A', 'x ');
    expect(await submit()).toEqual({ isValid: true, data: { a: 'X' } });
    expect(input('A')).not.toHaveAttribute('validations');
  });
});
