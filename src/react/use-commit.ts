import { useEffect, useLayoutEffect } from 'react';

/** A layout effect. React 18 warns of those on a server, where no effect runs anyway. */
export const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;
