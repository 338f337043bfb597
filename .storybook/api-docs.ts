import { toId } from 'storybook/internal/csf';
import type { Plugin } from 'vite';
import type { ApiEntry } from '../stories/support/api';
import { readPages } from './api/pages';
import { readApi } from './api/read-api';

const ID = 'virtual:api-docs';

/** The page that lists whichever types have no other. */
const TYPES_PAGE = 'Reference/Types';

/** A name's page is the one that is named for it, else one that lists it, else that of the export whose props it is. */
function withPages(api: Record<string, ApiEntry>): Record<string, ApiEntry> {
  const pages = readPages();
  const ownPageOf = (name = '') =>
    (pages.find(({ names }) => names[0] === name) ?? pages.find(({ names }) => names.includes(name)))?.title;
  const userOf = (type: string) => Object.keys(api).find((name) => api[name]!.propsType === type);
  for (const [name, entry] of Object.entries(api)) {
    const title = ownPageOf(name) ?? (entry.kind === 'type' ? (ownPageOf(userOf(name)) ?? TYPES_PAGE) : undefined);
    entry.page = title && toId(title, 'Docs');
  }
  return api;
}

let api: Record<string, ApiEntry> | undefined;

const publicApi = () => (api ??= withPages(readApi()));

/** What else finds each page, by its title: its keywords, the other names on it, and the members of the types that it lists. */
export function searchWords(): Record<string, string[]> {
  const entries = Object.entries(publicApi());
  const wordsOf = ({ title, names: [own, ...listed], keywords }: ReturnType<typeof readPages>[number]) => {
    const names = entries.filter(
      ([name, { page }]) => name !== own && page === toId(title, 'Docs') && !name.endsWith('Props'),
    );
    const members = entries.flatMap(([name, { kind, props }]) =>
      kind === 'type' && listed.includes(name) ? props : [],
    );
    const compounds = members.map(({ name }) => name).filter((name) => /[a-z][A-Z]/.test(name));
    return [...new Set([...keywords, ...names.map(([name]) => name), ...compounds])];
  };
  return Object.fromEntries(readPages().map((page) => [page.title, wordsOf(page)]));
}

/** Gives the pages the doc comments and props of the public names, so that each is written once, in the source. */
export const apiDocs = (): Plugin => ({
  name: 'api-docs',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(publicApi())};` : undefined),
});
