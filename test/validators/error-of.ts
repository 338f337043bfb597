import { validateData, type Rule, type ValidationError } from 'hookfields/core';

/** What a rule says of a value, in a field beside one called `other`. */
export async function errorOf(rule: Rule, value: unknown, other?: unknown): Promise<ValidationError | undefined> {
  let errors: readonly ValidationError[] = [];
  const validations = [
    { validator: rule, exitOnFail: false },
    (arg: { errors: typeof errors }) => void (errors = arg.errors),
  ];
  await validateData({ a: { deserializer: () => value, validations }, other: {} } as object, { other });
  return errors[0];
}
