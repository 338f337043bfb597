import { useEffect, useRef, useState } from 'react';
import type { Option, OptionGroup } from '../choices';

export type Options = readonly (string | number | Option | OptionGroup)[];

export type LoadOptions = (query: string, signal: AbortSignal) => Options | Promise<Options>;

const TYPING_PAUSE = 200;

/** Loads the options for `query`, and aborts the load for the one before. With no query, it loads nothing. */
export function useLoadedOptions(load: LoadOptions | undefined, query: string | undefined) {
  const [state, setState] = useState<{ query?: string; options?: Options; hasFailed?: boolean }>({});
  const latest = useRef(load);
  useEffect(() => void (latest.current = load));
  const isWanted = !!load && query !== undefined;

  useEffect(() => {
    if (!isWanted) return;
    const controller = new AbortController();
    const { signal } = controller;
    const run = async () => {
      try {
        const options = await latest.current?.(query, signal);
        if (!signal.aborted) setState({ query, options });
      } catch {
        if (!signal.aborted) setState({ query, hasFailed: true });
      }
    };
    const timer = setTimeout(run, query ? TYPING_PAUSE : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [isWanted, query]);

  return {
    options: state.options,
    hasFailed: isWanted && state.hasFailed,
    isLoading: isWanted && state.query !== query,
  };
}
