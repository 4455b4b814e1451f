import Benchmark from "benchmark";

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median seconds of each kind of work. They take turns, so that a slow spell of the machine falls on all. */
export function secondsOf(works: readonly (() => unknown)[]): number[] {
  const samples = works.map((): number[] => []);
  for (let round = 0; round < 3; round++) {
    works.forEach((work, k) => {
      const benchmark = new Benchmark(() => void work(), { minSamples: 1, maxTime: 0.3, minTime: 0.05 }).run();
      if (benchmark.error) throw benchmark.error;
      samples[k].push(...benchmark.stats.sample);
    });
  }
  return samples.map(median);
}

export function duration(seconds: number): string {
  const [factor, unit] =
    seconds >= 1 ? [1, "s"] : seconds >= 1e-3 ? [1e3, "ms"] : seconds >= 1e-6 ? [1e6, "µs"] : [1e9, "ns"];
  return `${Number((seconds * factor).toPrecision(3))} ${unit}`;
}

export function printRow([name, ...figures]: readonly string[]): void {
  console.log(name.padEnd(38) + figures.map((figure) => figure.padStart(11)).join(""));
}
