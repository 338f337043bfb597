import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';

export interface UrlOptions extends RuleOptions {
  /** The allowed schemes. `['http', 'https']` by default. */
  protocols?: readonly string[];
}

const MAX_LENGTH = 8000;
/** The schemes whose host the standard reads as a domain or an IP address. */
const SPECIAL = /^(https?|wss?|ftp)$/;
/** Schemes that go on without slashes, and those whose URL may name a path alone. All others want a host. */
const WITHOUT_SLASHES = /^(mailto|tel|sms|urn|data|blob|jdbc|sips?|xmpp|stuns?|turns?|geo|magnet|about)$/;
const WITHOUT_HOST = /^(file|sqlite|ldapi|(.+\+)?unix)$/;

const startOf = (scheme: string) => `${scheme}:${WITHOUT_SLASHES.test(scheme) ? '' : '//'}`;

function parse(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** The parser also takes `0x7f.1`, `%65xample.com` and wide letters, and goes to a host that reads otherwise. */
function checkHost(written: string, read: string): string | false {
  if (read[0] === '[') return false;
  if (!/^([\w-]{1,63}\.)*[\w-]{1,63}\.?$/.test(read) || read.length > 254) return 'Mend the host name.';
  const isSame = (label: string, at: number) => {
    const readLabel = read.split('.')[at];
    return (
      label === readLabel ||
      (readLabel?.startsWith('xn--') && !/[%\u3002]/.test(label) && label === label.normalize('NFKC'))
    );
  };
  return !written.toLowerCase().split('.').every(isSame) && `This would go to ${read}. Write the host that way.`;
}

function checkAfterScheme(scheme: string, text: string): string | false {
  const parsed = parse(text);
  const rest = text.slice(scheme.length + 1);
  if (WITHOUT_SLASHES.test(scheme)) return !(parsed && rest) && `Enter what follows ${scheme}:`;
  if (WITHOUT_HOST.test(scheme))
    return !(parsed && /^\/./.test(rest) && rest !== '//') && `Enter a URL such as ${scheme}:///path`;
  if (/^\/\/([a-z][a-z\d+.-]*:|https?)\/\//i.test(rest)) return 'Remove one of the two schemes at the start.';
  const host = /^\/\/(?:[^/?#@]+@)?(\[[^\]]*\]|[^/?#@:]+)(?::\d+)?(?:[/?#]|$)/.exec(rest)?.[1];
  if (!parsed || !host) return `Enter a URL such as ${scheme}://example.com/path`;
  return SPECIAL.test(scheme) && checkHost(host, parsed.hostname);
}

/**
 * Refuses text that is no absolute URL by the WHATWG URL Standard, or is over 8,000 characters. What the standard's
 * parser would quietly repair or read otherwise is refused as well: spaces, backslashes, missing slashes, a scheme
 * that is there twice, and a host such as `127.1`.
 */
export function url(options?: UrlOptions): Validator {
  const protocols = (options?.protocols ?? ['http', 'https']).map((name) => name.replace(':', '').toLowerCase());
  return formatRule('ERR_URL', options, (text) => {
    if (text.length > MAX_LENGTH) return `Use at most ${MAX_LENGTH} characters.`;
    if (/[\s\\\p{C}]/u.test(text)) return 'Remove the spaces and backslashes, or write a space as %20.';
    const scheme = /^[^:]*(?=:)/.exec(text)?.[0].toLowerCase() ?? '';
    if (!protocols.includes(scheme)) return { protocols, message: `Start with ${protocols.map(startOf).join(' or ')}` };
    // Braces are left alone in a query, where they are common.
    const char = /["<>`]|%(?![\da-f]{2})/i.exec(text)?.[0] ?? /^[^?#{}]*([{}])/.exec(text)?.[1];
    return checkAfterScheme(scheme, text) || (char && `Remove the ${char}, or write it as ${encodeURI(char)}.`);
  });
}
