import { converterStories } from '../../support/converter-stories';

const stories = converterStories({ name: 'toLowerCase', as: 'formatters', keys: 'Logs', shown: 'logs', saved: 'logs' });

export default { ...stories.meta, title: 'Validators/Formatters and serializers/toLowerCase', tags: ['autodocs'] };

export const Try = stories.Try;
