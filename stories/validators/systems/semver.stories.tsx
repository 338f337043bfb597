import { semver } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: semver(),
  source: 'semver()',
  code: 'ERR_SEMVER',
  accepted: ['8.17.0', '9.0.0-rc.1+build.5'],
  refused: [
    ['8.17', 'Enter three numbers, such as 1.4.0, or a version such as 2.0.0-rc.1.'],
    ['v8.17.0', 'Remove the "v" at the start.'],
    ['8.07.0', 'Remove the zero at the start of a number.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Systems/semver', tags: ['autodocs'] };

export const Try = stories.Try;
