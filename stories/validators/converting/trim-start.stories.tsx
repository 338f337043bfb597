import { converterStories } from '../../support/converter-stories';

const stories = converterStories({
  name: 'trimStart',
  as: 'formatters',
  keys: '  two words',
  shown: 'two words',
  saved: 'two words',
});

export default { ...stories.meta, title: 'Validators/Formatters and serializers/trimStart', tags: ['autodocs'] };

export const Try = stories.Try;
