import { useEffect, useRef, useState } from 'react';
import { useCommit } from '../../react/use-commit';
import { Entry, type EntrySettings } from './entry';

/** A combo box's `Entry`, kept up to date with its settings and its options. */
export function useEntry(settings: EntrySettings): Entry {
  const latest = useRef(settings);
  const [entry] = useState(() => new Entry(() => latest.current));
  const { choices, isLoading } = settings;
  useCommit(() => void (latest.current = settings));
  useEffect(() => {
    if (!isLoading) entry.takeOptions();
  }, [entry, choices, isLoading]);
  useEffect(() => entry.adopt(), [entry, settings.field]);
  // Nothing loads for a box that has gone, and a submit must not wait for it.
  useEffect(() => () => entry.takeOptions(), [entry]);
  return entry;
}
