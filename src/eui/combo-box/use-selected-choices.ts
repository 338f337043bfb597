import { useEffect, useMemo, useRef, useState } from 'react';
import { useCommit } from '../../react/use-commit';
import { toChoices, type Choice, type OptionValue } from '../choices';
import type { Options } from './use-loaded-options';

export type ResolveOptions = (values: OptionValue[], signal: AbortSignal) => Options | Promise<Options>;

/**
 * The choice for each value that a field holds. Its label comes from the options, from options that were offered
 * earlier, or from `resolve`, which is asked about each other value once. Until then it is the value itself.
 */
export function useSelectedChoices(values: unknown[], choices: Choice[], resolve: ResolveOptions | undefined) {
  // A later search may no longer offer a selected option, and its label must outlive that.
  const [named] = useState(() => new Map<unknown, Choice>());
  const [answer, setAnswer] = useState<{ to?: string; hasFailed?: boolean }>({});
  const offered = useMemo(() => new Map(choices.map((choice) => [choice.value, choice])), [choices]);
  const stored = toChoices<unknown>([], values);
  const latest = useRef(resolve);
  useCommit(() => {
    latest.current = resolve;
    for (const value of values) if (offered.has(value)) named.set(value, offered.get(value)!);
  });

  const unnamed = stored.filter(({ value }) => typeof value !== 'object' && !offered.has(value) && !named.has(value));
  const question = resolve && unnamed.length ? JSON.stringify(unnamed.map(({ value }) => value)) : undefined;
  useEffect(() => {
    if (!question) return;
    const controller = new AbortController();
    const ask = async (asked: OptionValue[]) => {
      try {
        const options = await latest.current?.(asked, controller.signal);
        if (controller.signal.aborted) return;
        for (const choice of toChoices<unknown>(options, asked)) named.set(choice.value, choice);
        setAnswer({ to: question });
      } catch {
        if (!controller.signal.aborted) setAnswer({ to: question, hasFailed: true });
      }
    };
    void ask(JSON.parse(question));
    return () => controller.abort();
  }, [question, named]);

  return {
    selected: stored.map((choice) => offered.get(choice.value) ?? named.get(choice.value) ?? choice),
    isLoading: !!question && answer.to !== question,
    hasFailed: !!question && answer.to === question && answer.hasFailed,
  };
}
