/** A property test's seed and number of runs. `SEED=1 RUNS=5000` tries others. */
export function runs(seed, numRuns) {
  return { seed: Number(process.env.SEED ?? seed), numRuns: Number(process.env.RUNS ?? numRuns) }
}
