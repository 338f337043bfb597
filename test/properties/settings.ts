/** CI runs a few seeded cases. For a long run: `VITE_RUNS=20000 VITE_SEED=7 npm test -- properties`. */
export const settings = (numRuns: number) => ({
  numRuns: Number(import.meta.env.VITE_RUNS ?? numRuns),
  seed: Number(import.meta.env.VITE_SEED ?? 1),
});

export const TIME_LIMIT = import.meta.env.VITE_RUNS ? 3_600_000 : 120_000;
