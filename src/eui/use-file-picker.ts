import type { EuiFilePicker } from '@elastic/eui';
import { useEffect, useRef, type ElementRef, type RefObject } from 'react';

type Picker = ElementRef<typeof EuiFilePicker>;

/** Older EUI has a class here, which takes no `files` and keeps their names in its state. */
interface ClassPicker {
  fileInput?: HTMLInputElement | null;
  setState?(state: { promptText: null }): void;
}

/**
 * A ref for an `EuiFilePicker`, which empties it once it holds a file that is not in `files`. An input that still held
 * the file after a reset would fire no change when the same one is picked again.
 */
export function useFilePicker(files: readonly File[]): RefObject<Picker> {
  const ref = useRef<Picker>(null);
  useEffect(() => {
    const picker: (Picker & ClassPicker) | null = ref.current;
    const input = picker?.input ?? picker?.fileInput;
    if (!input || [...(input.files ?? [])].every((file) => files.includes(file))) return;
    input.value = '';
    picker?.setState?.({ promptText: null });
  }, [files]);
  return ref;
}
