import { converterStories } from '../../support/converter-stories';

const stories = converterStories({ name: 'toUpperCase', as: 'formatters', keys: 'eu-1', shown: 'EU-1', saved: 'EU-1' });

export default { ...stories.meta, title: 'Validators/Formatters and serializers/toUpperCase', tags: ['autodocs'] };

export const Try = stories.Try;
