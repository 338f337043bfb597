import { excludes } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: excludes('source'),
  source: "excludes('source')",
  code: 'ERR_EXCLUDES',
  sibling: ['source', 'Source file', '/etc/motd'],
  accepted: [''],
  refused: [['inline text', 'Set either this or Source file, not both.']],
});

export default { ...stories.meta, title: 'Validators/Across fields/excludes', tags: ['autodocs'] };

export const Try = stories.Try;
