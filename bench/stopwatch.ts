import Benchmark from "benchmark";
import { median } from "./turns";

/** One short turn, timed by Benchmark.js. */
export function secondsOf(work: () => unknown): number {
  const benchmark = new Benchmark(() => void work(), { minSamples: 1, maxTime: 0.02, minTime: 0.02 }).run();
  if (benchmark.error) throw benchmark.error;
  return median(benchmark.stats.sample);
}
