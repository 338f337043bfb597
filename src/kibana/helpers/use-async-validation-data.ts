import { useEffect, useState } from 'react';
import { Subject, type Observable } from 'rxjs';
import type { Loose } from '../../core/internal';

/**
 * Kibana 7's way to feed a field's `validationData$`: an observable that sends each new `state`, and a function that
 * sends any value. Later versions have `useBehaviorSubject`.
 */
export function useAsyncValidationData<Value = Loose>(state?: Value): [Observable<Value>, (value?: Value) => void] {
  const [pair] = useState((): [Observable<Value>, (value?: Value) => void] => {
    const subject = new Subject<Value>();
    return [subject.asObservable(), (value) => subject.next(value as Value)];
  });
  useEffect(() => pair[1](state), [pair, state]);
  return pair;
}
