/**
 * Storybook's search reads only the names in its index. So a page's search words are added to the name of its first
 * entry, and taken off again wherever else that name is shown.
 */
import { addons, types, useStorybookApi, useStorybookState } from '@storybook/manager-api';
import { createElement, useEffect } from 'react';

const MARK = ' · ';

const wordsByTitle = Reflect.get(window, 'SEARCH_WORDS') as Record<string, string[] | undefined>;

const withoutWords = (text: string) => text.replace(new RegExp(`${MARK}[^⋅]*[^⋅ ]`), '');

export const renderLabel = ({ name }: { name: string }): string => withoutWords(name);

/** It is a component so as to hear of each new index. */
function IndexEditor(): null {
  const api = useStorybookApi();
  const index = useStorybookState().internal_index;
  useEffect(() => {
    const entries = Object.values(index?.entries ?? {});
    if (!index || entries.some(({ name }) => name.includes(MARK))) return;
    const edited = entries.map((entry, at) => {
      const words = entries[at - 1]?.title === entry.title ? undefined : wordsByTitle[entry.title];
      return [entry.id, words?.length ? { ...entry, name: entry.name + MARK + words.join(', ') } : entry];
    });
    void api.setIndex({ ...index, entries: Object.fromEntries(edited) });
  }, [api, index]);
  return null;
}

export function addSearchWords(): void {
  addons.add('hookfields/search', { type: types.experimental_SIDEBAR_TOP, render: () => createElement(IndexEditor) });
  new MutationObserver(() => {
    if (document.title.includes(MARK)) document.title = withoutWords(document.title);
  }).observe(document.querySelector('title')!, { childList: true });
}
