import { example, guide } from '../support/guide';
import { Credentials } from '../patterns/examples/conditional';
import source from '../patterns/examples/conditional?raw';

/** Only what it draws renders again, and not the component around it. */
export default {
  title: 'Form parts/FormDataProvider',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['watch'] },
};

export const ConditionalFields = example(Credentials, source);
