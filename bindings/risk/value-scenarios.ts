import { BLOCK_SCENARIOS } from "../../assembly/limits";
import { checkFields, checkNumber, checkObject } from "../input/check";
import { refuse } from "../input/refuse";
import { MULTIPLE } from "../input/rules";
import { checkFinite } from "../policy/run";
import type { Basis, Policy } from "../policy/types";
import { asPortfolio, type Book } from "../portfolio/book";
import { RowFeed } from "../portfolio/row-feed";
import type { Portfolio } from "../portfolio/types";
import { lowerValuation } from "../portfolio/value";
import { blockSize, loadScenarios, lowerScenarios, type Scenarios, SHIFT } from "./scenarios";

/** One total for each scenario. Net premiums stay as they were priced on the basis. */
export interface ScenarioValues {
  /** The present value of future benefits. */
  readonly benefits: Float64Array;
  readonly premiums: Float64Array;
  /** Benefits less premiums. */
  readonly reserve: Float64Array;
}

export function lowerScenarioBook(subject: Policy | Portfolio, basis: Basis, scenarios: Scenarios): [Book, Scenarios] {
  const book = lowerValuation(asPortfolio("scenario valuation", subject, basis), basis, {});
  return [book, lowerScenarios(book.job, scenarios)];
}

function runScenarios(book: Book, scenarios: Scenarios): ScenarioValues {
  const { length } = book.rows;
  const { count } = scenarios;
  const feed = new RowFeed(book);
  const { run } = feed.kernel;
  const block = feed.kernel.scenarioBlock();
  const [benefits, premiums] = [new Float64Array(count), new Float64Array(count)];
  run.startValuation(book.interest, length);
  for (let from = 0; from < length;) {
    run.clearLifeGroups(length - from);
    from = feed.loadGroup(from, run.hasRoomForLives, (rows, offset) => {
      if (run.valueRows(rows) > 0) feed.noteFaults(rows, from + offset);
      else run.groupByLife(rows);
    });
    for (let first = 0, size; first < count; first += size) {
      size = Math.min(blockSize(scenarios), count - first);
      loadScenarios(block, scenarios, first, first + size);
      block.values.fill(0);
      run.valueLifeGroups(size);
      for (let s = 0; s < size; s++) {
        benefits[first + s] += block.values[s];
        premiums[first + s] += block.values[BLOCK_SCENARIOS + s];
      }
    }
  }
  feed.refuseFaults();
  const reserve = benefits.map((value, s) => value - premiums[s]);
  reserve.forEach(checkFinite);
  return { benefits, premiums, reserve };
}

/**
 * Values a policy at issue, or a portfolio at each policy's last anniversary, under each scenario. Policies that have
 * not started are left out.
 *
 * @example valueScenarios(book, basis, vasicek({ count: 1000, years: 40, seed: 1, initial: 0.06, mean: 0.05, speed: 0.2, volatility: 0.01 }))
 */
export function valueScenarios(subject: Policy | Portfolio, basis: Basis, scenarios: Scenarios): ScenarioValues {
  return runScenarios(...lowerScenarioBook(subject, basis, scenarios));
}

/** A lasting change to the basis. */
export interface Stress {
  /** Added to every rate: 0.01 is 100 basis points. */
  readonly interestShift?: number;
  readonly mortalityMultiple?: number;
}

export interface StressResult {
  readonly name: string;
  readonly benefits: number;
  readonly premiums: number;
  readonly reserve: number;
  /** The reserve less that on the basis itself. */
  readonly change: number;
}

const STANDARD_STRESSES: Readonly<Record<string, Stress>> = {
  "interest +100bp": { interestShift: 0.01 },
  "interest -100bp": { interestShift: -0.01 },
  "mortality +15%": { mortalityMultiple: 1.15 },
  "mortality -20%": { mortalityMultiple: 0.8 },
};

/** `valueScenarios` under named stresses: by default ±100 bp, and mortality +15% and −20%. The first result is "base". */
export function stress(
  subject: Policy | Portfolio,
  basis: Basis,
  stresses: Readonly<Record<string, Stress>> = STANDARD_STRESSES,
): StressResult[] {
  checkObject("stresses", stresses);
  if ("base" in stresses) refuse("stresses", "base", "that name is kept for the basis itself");
  const named: [string, Stress][] = [["base", {}], ...Object.entries(stresses)];
  for (const [name, each] of named) checkFields(name, each, ["interestShift", "mortalityMultiple"], `${name}.`);
  const interestShift = Float64Array.from(named, ([name, each]) =>
    checkNumber(`${name}.interestShift`, each.interestShift, SHIFT, 0),
  );
  const mortality = Float64Array.from(named, ([name, each]) =>
    checkNumber(`${name}.mortalityMultiple`, each.mortalityMultiple, MULTIPLE, 1),
  );
  const { benefits, premiums, reserve } = valueScenarios(subject, basis, {
    count: named.length,
    years: 1,
    interestShift,
    mortality,
  });
  return named.map(([name], s) => ({
    name,
    benefits: benefits[s],
    premiums: premiums[s],
    reserve: reserve[s],
    change: reserve[s] - reserve[0],
  }));
}
