import { formatRule, type RuleOptions, type Validator } from '../define';

export interface UrlOptions extends RuleOptions {
  /** The allowed schemes. `['http', 'https']` by default. */
  protocols?: readonly string[];
}

const MAX_LENGTH = 8000;

function parse(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/**
 * Refuses text that is no absolute URL by the WHATWG URL Standard, or is over 8,000 characters. What the standard's
 * parser would quietly repair (spaces, backslashes, missing slashes) is refused as well.
 */
export function url(options?: UrlOptions): Validator {
  const protocols = (options?.protocols ?? ['http', 'https']).map((name) => name.replace(':', '').toLowerCase());
  return formatRule('ERR_URL', options, (text) => {
    if (text.length > MAX_LENGTH) return `Use at most ${MAX_LENGTH} characters.`;
    if (/[\s\\\p{C}]/u.test(text)) return 'Remove the spaces and backslashes, or write a space as %20.';
    const scheme = /^[^:]*(?=:)/.exec(text)?.[0].toLowerCase() ?? '';
    if (!protocols.includes(scheme))
      return { protocols, message: `Start with ${protocols.map((name) => `${name}://`).join(' or ')}` };
    const lacksSlashes = /^(https?|wss?|ftp):(?!\/\/[^/])/i.test(text);
    return (lacksSlashes || !parse(text)) && `Enter a URL such as ${scheme}://example.com/path`;
  });
}
