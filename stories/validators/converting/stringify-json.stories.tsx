import { converterStories } from '../../support/converter-stories';

const stories = converterStories({
  name: 'stringifyJson',
  as: 'deserializer',
  stored: { a: 1 },
  shown: '{\n  "a": 1\n}',
  saved: '{\n  "a": 1\n}',
});

export default { ...stories.meta, title: 'Validators/Formatters and serializers/stringifyJson', tags: ['autodocs'] };

export const Try = stories.Try;
