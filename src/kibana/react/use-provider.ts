import { useCallback, useRef } from 'react';
import { take, type Observable } from 'rxjs';
import { useCommit } from '../../react/use-commit';

type Provider = () => Promise<unknown>;

export interface ProviderProps {
  validationDataProvider?: Provider;
  /** Kibana 7's spelling: a rule that asks is given the next value that this sends. */
  validationData$?: Observable<unknown>;
}

/** A field's provider of outside data. It keeps its identity, so that a render does not outdate a rule's answer. */
export function useProvider({ validationDataProvider, validationData$ }: ProviderProps): Provider | undefined {
  const given =
    validationDataProvider ??
    (validationData$ && (() => new Promise((resolve) => validationData$.pipe(take(1)).subscribe(resolve))));
  const latest = useRef(given);
  useCommit(() => void (latest.current = given));
  const provider = useCallback(async () => latest.current?.(), []);
  return given && provider;
}
