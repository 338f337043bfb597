import { converterStories } from '../../support/converter-stories';

const stories = converterStories({ name: 'trim', as: 'serializer', keys: ' web ', shown: ' web ', saved: 'web' });

export default { ...stories.meta, title: 'Validators/Formatters and serializers/trim', tags: ['autodocs'] };

export const Try = stories.Try;
