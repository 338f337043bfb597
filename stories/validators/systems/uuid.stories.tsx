import { uuid } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: uuid({ version: 4 }),
  source: 'uuid({ version: 4 })',
  code: 'ERR_UUID',
  accepted: ['9c41d7b2-05ef-4a38-8d6c-72b0e3f95a14'],
  refused: [
    ['9c41d7b205ef4a388d6c72b0e3f95a14', 'Enter a UUID such as 3f2b8c1e-7a4d-4e69-9b05-c8d1a6e4f270.'],
    ['9c41d7b2-05ef-7a38-8d6c-72b0e3f95a14', 'Enter a UUID of version 4.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Systems/uuid', tags: ['autodocs'] };

export const Try = stories.Try;
