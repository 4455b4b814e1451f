import { leeCarter, simulate, valueScenarios, vasicek } from "komutasi";
import { tmi2019 } from "komutasi/tables";
import type { Case } from "../case";
import { mixedBook, scaled } from "../inputs";
import * as reference from "../reference/scenarios";
import { simulateLosses } from "../reference/simulate";

export const RISK_BASIS = { mortality: tmi2019, interest: 0.05 };

export function randomPaths(count: number, seed: number): reference.Paths {
  const paths = { count, years: 60, seed };
  const { interest } = vasicek({ ...paths, initial: 0.06, mean: 0.05, speed: 0.2, volatility: 0.01 });
  return {
    count,
    years: paths.years,
    interest,
    mortality: leeCarter({ ...paths, b: [0.01], drift: -1, volatility: 2 }).mortality,
  };
}

export const RISK_CASES: readonly Case[] = [
  {
    name: "10k scenarios of 10k policies",
    target: 2.5,
    prepare(size, seed) {
      const book = mixedBook(10_000, seed);
      const paths = randomPaths(scaled(10_000, size), seed);
      return {
        units: paths.count,
        kernel: () => Object.values(valueScenarios(book, RISK_BASIS, paths)),
        reference: () => Object.values(reference.valueScenarios(book, tmi2019, RISK_BASIS.interest, paths)),
      };
    },
  },
  {
    name: "Monte Carlo, 2k lives by 10k paths",
    target: 3,
    prepare(size, seed) {
      const book = mixedBook(2000, seed);
      const paths = scaled(10_000, size);
      return {
        units: book.length * paths,
        kernel: () => [simulate(book, RISK_BASIS, { paths, seed }).losses],
        reference: () => [simulateLosses(book, tmi2019, RISK_BASIS.interest, paths, seed)],
      };
    },
  },
];
