import { converterStories } from '../../support/converter-stories';

const stories = converterStories({ name: 'toNumber', as: 'formatters', keys: '1.05', shown: '1.05', saved: 1.05 });

export default { ...stories.meta, title: 'Validators/Formatters and serializers/toNumber', tags: ['autodocs'] };

export const Try = stories.Try;
