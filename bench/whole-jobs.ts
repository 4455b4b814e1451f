// Measures that have no reference beside them. Each runs in a process of its own, so the first call is really the first.
import { premium, simulate, valueScenarios } from "komutasi";
import * as parallel from "komutasi/parallel";
import { tmi2019 } from "komutasi/tables";
import { randomPaths, RISK_BASIS } from "./cases/risk";
import { mixedBook, scaled } from "./inputs";
import { duration } from "./report";
import { secondsOf } from "./stopwatch";
import { median, medianRatio, timeInTurns } from "./turns";

async function elapsed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export const WHOLE_JOBS: Readonly<Record<string, (size: number) => Promise<string>>> = {
  async "first call"() {
    const seconds = await elapsed(() =>
      premium({ product: "term", age: 35, term: 10 }, { mortality: tmi2019.male, interest: 0.05 }),
    );
    return `${duration(seconds)}, instantiation included (target: under 20 ms)`;
  },

  async "1M policies under 1k scenarios"(size) {
    const book = mixedBook(scaled(1e6, size), 1);
    const works = [1, 1000]
      .map((count) => randomPaths(count, 1))
      .map((paths) => () => valueScenarios(book, RISK_BASIS, paths));
    const [one, many] = timeInTurns(works, secondsOf);
    const memory = `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`;
    return `${duration(median(many))}, ${medianRatio(many, one).toFixed(2)} times one scenario, in ${memory} (target: at most 30 times, under 1 GB)`;
  },

  async "two workers against one"(size) {
    const book = mixedBook(2000, 1);
    const options = { paths: scaled(200_000, size), seed: 1 };
    const expected = simulate(book, RISK_BASIS, options).mean;
    const samples: number[][] = [[], []];
    for (let round = 0; round < 7; round++) {
      for (const workers of [1, 2]) {
        const work = async (): Promise<void> => {
          const { mean } = await parallel.simulate(book, RISK_BASIS, { ...options, workers });
          if (mean !== expected) throw new Error(`${workers} workers give ${mean}, not ${expected}`);
        };
        samples[workers - 1].push(await elapsed(work));
      }
    }
    const [one, two] = samples.map(median);
    return `${duration(two)} against ${duration(one)} for Monte Carlo, ${medianRatio(samples[0], samples[1]).toFixed(2)} times (target: 1.7)`;
  },
};
