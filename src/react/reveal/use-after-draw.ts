import { useCallback, useEffect, useRef, useState } from 'react';

/** Gives a function that draws the component again, and calls back once that render, and any state set with it, is on screen. */
export function useAfterDraw(): (callback: () => void) => void {
  const [drawn, setDrawn] = useState(0);
  const state = useRef({ isMounted: false, asked: 0, waiting: [] as (() => void)[] }).current;
  useEffect(() => {
    if (drawn === state.asked) state.waiting.splice(0).forEach((callback) => callback());
  }, [drawn, state]);
  useEffect(() => {
    state.isMounted = true;
    return () => void (state.isMounted = false);
  }, [state]);
  return useCallback(
    (callback) => {
      if (!state.isMounted) return callback();
      state.waiting.push(callback);
      setDrawn(++state.asked);
    },
    [state],
  );
}
