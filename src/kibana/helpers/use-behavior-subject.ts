import { useState } from 'react';
import { BehaviorSubject, type Observable } from 'rxjs';
import type { Loose } from '../../core/internal';

/** An observable that starts with `initial`, and the function that gives it its next value. Both keep their identity. */
export function useBehaviorSubject<Value = Loose>(initial: Value): [Observable<Value>, (value: Value) => void] {
  return useState((): [Observable<Value>, (value: Value) => void] => {
    const subject = new BehaviorSubject(initial);
    return [subject.asObservable(), (value) => subject.next(value)];
  })[0];
}
