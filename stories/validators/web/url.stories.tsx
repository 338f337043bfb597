import { url } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: url(),
  source: 'url()',
  code: 'ERR_URL',
  accepted: ['https://example.com/a?b=c#d', 'http://[2001:db8::1]:9200', 'HTTP://localhost'],
  refused: [
    ['example.com', 'Start with http:// or https://'],
    ['ftp://example.com', 'Start with http:// or https://'],
    ['https://https://example.com', 'Remove one of the two schemes at the start.'],
    ['http://010.0.0.1', 'This would go to 8.0.0.1. Write the host that way.'],
    ['http:example.com', 'Enter a URL such as http://example.com/path'],
    ['http://example.com:99999', 'Enter a URL such as http://example.com/path'],
    ['https://example.com/a b', 'Remove the spaces and backslashes, or write a space as %20.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Web/url', tags: ['autodocs'] };

export const Try = stories.Try;
