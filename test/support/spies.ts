import type { ValidationError, ValidationFuncArg } from 'hookfields';
import { vi } from 'vitest';

/** Takes the console over. The list that it returns fills with what is written. */
export function captureLogs() {
  const lines: string[] = [];
  for (const level of ['error', 'warn'] as const) {
    vi.spyOn(console, level).mockImplementation((...parts) => void lines.push(parts.map(String).join(' ')));
  }
  return lines;
}

export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  let reject!: (cause: unknown) => void;
  const promise = new Promise<T>((...ends) => ([resolve, reject] = ends));
  return { promise, resolve, reject };
}

/** An asynchronous validator whose calls the test answers by hand. */
export function slowRule() {
  const calls: { value: unknown; signal: AbortSignal; answer(message?: string): void }[] = [];
  const validator = ({ value, signal }: ValidationFuncArg) => {
    const { promise, resolve } = deferred<ValidationError | undefined>();
    calls.push({ value, signal, answer: (message) => resolve(message ? { message } : undefined) });
    return promise;
  };
  return { validator, calls };
}
