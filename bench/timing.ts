import Benchmark from "benchmark";

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

const BUDGET_SECONDS = 6;

/**
 * The seconds that each kind of work takes, in each of at least three rounds. The kinds take short turns, so that a
 * slow spell of the machine falls on all of a round.
 */
export function timeInTurns(works: readonly (() => unknown)[]): number[][] {
  const samples = works.map((): number[] => []);
  const deadline = performance.now() + 1000 * BUDGET_SECONDS;
  while (samples[0].length < 3 || performance.now() < deadline) {
    works.forEach((work, k) => {
      const benchmark = new Benchmark(() => void work(), { minSamples: 1, maxTime: 0.02, minTime: 0.02 }).run();
      if (benchmark.error) throw benchmark.error;
      samples[k].push(median(benchmark.stats.sample));
    });
  }
  return samples;
}

export function medianRatio(above: readonly number[], below: readonly number[]): number {
  return median(above.map((seconds, round) => seconds / below[round]));
}

export function duration(seconds: number): string {
  const [factor, unit] =
    seconds >= 1 ? [1, "s"] : seconds >= 1e-3 ? [1e3, "ms"] : seconds >= 1e-6 ? [1e6, "µs"] : [1e9, "ns"];
  return `${Number((seconds * factor).toPrecision(3))} ${unit}`;
}

export function printRow([name, ...figures]: readonly string[]): void {
  console.log(name.padEnd(36) + figures.map((figure) => figure.padStart(12)).join(""));
}
