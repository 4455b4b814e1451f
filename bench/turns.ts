import { type Case, disagreement } from "./case";

/** Gives the seconds that one run of the work takes. */
export type Stopwatch = (work: () => unknown) => number;

export interface Timings {
  readonly units: number;
  /** Seconds in each round: for the kernel, the reference and, if it is timed, writing the output. */
  readonly samples: readonly number[][];
}

const BUDGET_SECONDS = 6;

/** At least three rounds. The kinds of work take short turns, so that a slow spell of the machine falls on them all. */
export function timeInTurns(works: readonly (() => unknown)[], secondsOf: Stopwatch): number[][] {
  const samples = works.map((): number[] => []);
  const deadline = performance.now() + 1000 * BUDGET_SECONDS;
  while (samples[0].length < 3 || performance.now() < deadline)
    works.forEach((work, k) => samples[k].push(secondsOf(work)));
  return samples;
}

export function timeContest({ name, prepare }: Case, size: number, secondsOf: Stopwatch): Timings {
  const contest = prepare(size, 1);
  const difference = disagreement(contest);
  if (difference) throw new Error(`${name}: the kernel and the reference disagree at ${difference}`);
  const { units, kernel, reference, write } = contest;
  return { units, samples: timeInTurns(write ? [kernel, reference, write] : [kernel, reference], secondsOf) };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function medianRatio(above: readonly number[], below: readonly number[]): number {
  return median(above.map((seconds, round) => seconds / below[round]));
}
