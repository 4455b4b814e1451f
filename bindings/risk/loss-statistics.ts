export interface Simulation {
  /** One for each path. */
  readonly losses: Float64Array;
  readonly mean: number;
  /** Of the mean. Paths that share a scenario count together, as they are not independent. */
  readonly standardError: number;
  readonly standardDeviation: number;
  readonly level: number;
  /** The least loss that is exceeded on no more than the share 1 − `level` of the paths. */
  readonly valueAtRisk: number;
  /** The conditional tail expectation: the mean of that share of worst losses. */
  readonly tailExpectation: number;
}

/** Σ (the deviations of a group of paths, added up)², scaled to estimate the variance of the sum of all. */
function squaredDeviations(losses: Float64Array, mean: number, groups: number): number {
  let squares = 0;
  for (let group = 0, path = 0; group < groups; group++) {
    let deviation = 0;
    for (const end = Math.ceil(((group + 1) * losses.length) / groups); path < end; path++)
      deviation += losses[path] - mean;
    squares += deviation * deviation;
  }
  return groups > 1 ? (squares * groups) / (groups - 1) : 0;
}

export function summarise(losses: Float64Array, level: number, scenarios = 1): Simulation {
  const paths = losses.length;
  const mean = losses.reduce((sum, loss) => sum + loss, 0) / paths;
  const sorted = losses.toSorted();
  const rank = Math.max(Math.ceil(level * paths - 1e-9), 1);
  const valueAtRisk = sorted[rank - 1];
  const excess = sorted.subarray(rank).reduce((sum, loss) => sum + (loss - valueAtRisk), 0);
  return {
    losses,
    mean,
    standardError: Math.sqrt(squaredDeviations(losses, mean, scenarios > 1 ? scenarios : paths)) / paths,
    standardDeviation: Math.sqrt(squaredDeviations(losses, mean, paths) / paths),
    level,
    valueAtRisk,
    tailExpectation: valueAtRisk + excess / (paths * (1 - level)),
  };
}
