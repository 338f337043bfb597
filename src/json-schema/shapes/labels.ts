import { first, noteOf, type Parts } from './parts';

/** A longer title is a sentence, and is shown as help. */
const MAX_TITLE = 60;

const ACRONYM =
  /^(acl|api|arn|aws|ca|cdn|ci|cidr|cli|cors|cpu|css|csv|db|dns|gpu|html|https?|id|io|ip|js|json|jwt|ldap|os|pdf|sdk|smtp|sql|ssh|ssl|tcp|tls|ttl|udp|ui|uri|url|utc|uuid|vm|xml|yaml)$/;

function toWord(word: string): string {
  const lower = word.toLowerCase();
  if (ACRONYM.test(lower)) return word.toUpperCase();
  if (/^(id|ip|uri|url|api)s$/.test(lower)) return `${lower.slice(0, -1).toUpperCase()}s`;
  return word.length > 1 && word === word.toUpperCase() ? word : lower;
}

/** `maxRetries`, `max_retries` and `max-retries` become "Max retries". A key that is a path or a symbol stays as it is. */
export function readableKey(key: string): string {
  if (!/^\p{L}[\p{L}\d _-]*$/u.test(key)) return key;
  const spaced = (key === key.toUpperCase() && key.includes('_') ? key.toLowerCase() : key)
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2');
  const words = spaced.split(/[ _-]+/).filter(Boolean);
  const text = words.map(toWord).join(' ');
  return text[0]!.toUpperCase() + text.slice(1);
}

const isShort = (title: string | undefined): title is string =>
  !!title && title.length <= MAX_TITLE && !title.includes('\n');

/** A title that is short enough to be a label. */
export function titleOf(parts: Parts): string | undefined {
  const title = noteOf(parts, 'title');
  if (!isShort(title)) return;
  // Many a title is only the key once more.
  return /^\p{Ll}[^ ]*$/u.test(title) ? readableKey(title) : title;
}

export const labelOf = (parts: Parts, key: string): string => titleOf(parts) ?? readableKey(key);

export function helpOf(parts: Parts): string | undefined {
  const title = first(parts, 'title');
  return noteOf(parts, 'description') ?? (isShort(title) ? undefined : title);
}
