import { converterStories } from '../../support/converter-stories';

const stories = converterStories({
  name: 'parseJson',
  as: 'serializer',
  keys: '{{"a": 1}',
  shown: '{"a": 1}',
  saved: { a: 1 },
});

export default { ...stories.meta, title: 'Validators/Formatters and serializers/parseJson', tags: ['autodocs'] };

export const Try = stories.Try;
