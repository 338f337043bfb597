import type { Extension } from '@codemirror/state';
import { useEffect, useState } from 'react';

/** A language by its name, a CodeMirror extension, or a function that loads one. */
export type CodeLanguage = 'text' | 'json' | 'yaml' | Extension | (() => Extension | Promise<Extension>);

const NONE: Extension = [];

const LOADERS = {
  text: () => NONE,
  json: async () => (await import('@codemirror/lang-json')).json(),
  yaml: async () => (await import('@codemirror/lang-yaml')).yaml(),
};

/** The extension for a language. Until it has loaded, and if it cannot be, the text is plain. */
export function useLanguage(language: CodeLanguage): Extension {
  if (typeof language === 'string' && !Object.hasOwn(LOADERS, language))
    throw new Error(
      `The editor has no language "${language}". Use text, json or yaml, or pass a CodeMirror extension.`,
    );
  const source = typeof language === 'string' ? LOADERS[language] : language;
  const [loaded, setLoaded] = useState(NONE);
  useEffect(() => {
    if (typeof source !== 'function') return;
    let isCurrent = true;
    const take = (extension: Extension) => isCurrent && setLoaded(extension);
    Promise.resolve()
      .then(source)
      .then(take, (cause: unknown) => {
        console.error("hookfields: An editor's language could not be loaded.", cause);
        take(NONE);
      });
    return () => void (isCurrent = false);
  }, [source]);
  return typeof source === 'function' ? loaded : source;
}
