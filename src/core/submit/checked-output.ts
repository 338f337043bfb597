import { serializerFailed } from '../rules/error';
import type { Validation } from '../rules/validation';
import { outputOf } from '../values/output';
import type { Values } from '../values/values';

/** The output before the form's serializer, or nothing if the form is invalid. A serializer that throws makes it so. */
export function checkedOutput({ tree, batch }: Values, validation: Validation): object | undefined {
  if (validation.isValid !== true) return;
  let output: unknown;
  batch.run(() => {
    output = outputOf(tree.root, {
      onSerializerError: (field, cause) =>
        validation.validities.of(field).report('serializer', [serializerFailed(cause)]),
    });
  });
  return validation.isValid ? (output ?? {}) : undefined;
}
