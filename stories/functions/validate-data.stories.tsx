import { example, guide } from '../support/guide';
import { Registration } from '../patterns/examples/server-errors';
import source from '../patterns/examples/server-errors?raw';

/**
 * On a server, import it from `hookfields/core`, which needs no React. Its `errors` are what `form.setErrors` takes.
 */
export default {
  title: 'Functions/validateData',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, exports: ['ValidateDataResult', 'DataLimits'], keywords: ['backend', 'Node'] },
};

export const TheSameSchemaOnBothSides = example(Registration, source);
