import { TILE_ROWS } from "../../assembly/limits";
import { ClaimTime, Flow, RowColumn, Setting, StepFactor } from "../../assembly/protocol";
import { checkChoice, checkFields, checkNumber, checkObject } from "../input/check";
import { refuse, refuseCombination } from "../input/refuse";
import { between } from "../input/rules";
import { checkFinite } from "../policy/run";
import type { Basis, Policy } from "../policy/types";
import { mapParts } from "../portfolio/bad-rows";
import { asPortfolio, type Book, lowerBook, splitBook } from "../portfolio/book";
import { RowFeed } from "../portfolio/row-feed";
import type { Portfolio } from "../portfolio/types";
import { claimsPaidOf, type Discounts, discountsOf, inflationOf, timingOf } from "./clock";
import { lowerExperience } from "./lower-experience";
import type { CashFlowName, Experience, Projection, ProjectionOptions } from "./types";

/** In the order of `Flow`. */
export const CASH_FLOWS: readonly CashFlowName[] = [
  "premiums",
  "commission",
  "expenses",
  "claims",
  "claimExpenses",
  "surrenders",
  "survivalBenefits",
  "netCashFlow",
];
const COLUMNS = [...CASH_FLOWS, "inForce", "entrants", "deaths", "lapses", "maturities"];

/** What every part of a projection shares, beside its job. */
export interface ProjectionPlan {
  readonly stepsPerYear: number;
  readonly discounts: Discounts;
  readonly inflation: Float64Array;
  readonly perPolicy: readonly CashFlowName[];
}

function checkStep({ rows: { frequency, yearFraction }, job }: Book, step: ProjectionOptions["step"]): number {
  const hasInstalments = (): boolean => frequency?.some((k) => k > 1) ?? false;
  const monthlyClaims = job.settings[Setting.claimTiming] >= ClaimTime.monthEnd;
  if (step === undefined) return monthlyClaims || hasInstalments() || yearFraction?.some((part) => part > 0) ? 12 : 1;
  if (checkChoice("step", step, ["year", "month"]) === 1) return 12;
  return hasInstalments()
    ? refuseCombination("step", 'step is "year", but some premiums are paid in instalments: give "month"')
    : 1;
}

export function lowerProjection(
  subject: Policy | Portfolio,
  basis: Basis,
  experience: Experience,
  options: ProjectionOptions,
): [Book, ProjectionPlan] {
  checkFields("the options", options, ["step", "roundTo", "perPolicy"]);
  checkObject("the experience", experience);
  const rows = asPortfolio("a projection", subject, basis);
  const book = lowerBook(rows, basis);
  const { settings } = book.job;
  lowerExperience(book.job, experience, basis);
  const stepsPerYear = (settings[Setting.stepsPerYear] = checkStep(book, options.step));
  settings[Setting.roundTo] = checkNumber(
    "roundTo",
    options.roundTo,
    between(1e-9, 1e12, "give a currency unit, such as 0.01"),
    0,
  );
  settings[Setting.premiumGiven] = Number(book.rows.premium !== undefined);
  const { perPolicy = CASH_FLOWS } = options;
  if (!Array.isArray(perPolicy)) refuse("perPolicy", perPolicy, `give a list from ${CASH_FLOWS.join(", ")}`);
  for (const name of perPolicy) checkChoice("perPolicy", name, CASH_FLOWS, true);
  const { discount = experience.interest ?? basis.interest } = experience;
  const discounts = discountsOf("experience.discount", discount, stepsPerYear, claimsPaidOf(experience, rows.features));
  return [book, { stepsPerYear, discounts, inflation: inflationOf(experience, stepsPerYear), perPolicy }];
}

export function emptyPresentValues({ perPolicy }: ProjectionPlan, length: number): Projection["perPolicy"] {
  return Object.fromEntries(perPolicy.map((name) => [name, new Float64Array(length)]));
}

function loadFactors({ kernel }: RowFeed, { discounts: { start, claim, end }, inflation }: ProjectionPlan): void {
  const inflated = (factors: Float64Array): Float64Array => factors.map((factor, t) => factor * inflation[t]);
  [start, claim, end, inflated(start), inflated(claim)].forEach((factors, factor: StepFactor) =>
    kernel.stepFactors(factor).fill(0).set(factors),
  );
}

/** Projects a part of a book, writes its present values into `out` from row `at`, and returns its flows, one after another. */
export function projectPart(part: Book, plan: ProjectionPlan, out: Projection["perPolicy"], at: number): Float64Array {
  const feed = new RowFeed(part);
  const { run } = feed.kernel;
  loadFactors(feed, plan);
  run.startProjection(part.interest);
  // Where no two rows have yet shared a cell, a larger group would only fall out of the cache.
  const isWorthGrouping = (rows: number): unknown =>
    run.hasRoomForTile() && (rows < 2 * TILE_ROWS || run.cellCount() < rows);
  let steps = 0;
  for (let from = 0, to; from < part.rows.length; from = to) {
    run.clearCells(part.rows.length - from);
    to = feed.loadGroup(from, isWorthGrouping, run.groupForProjection);
    const longest = run.projectCells();
    steps = Math.max(steps, longest);
    for (let row = from; row < to; row += TILE_ROWS) {
      const rows = Math.min(TILE_ROWS, to - row);
      if (longest < 0) {
        run.spreadFaults(rows, row - from);
        feed.noteFaults(rows, row);
      }
      for (const name of plan.perPolicy) {
        run.spreadPresentValues(CASH_FLOWS.indexOf(name), rows, row - from);
        feed.copy(RowColumn.presentValue, rows, out[name] as Float64Array, at + row);
      }
    }
  }
  feed.refuseFaults();
  const flows = new Float64Array(Flow.count * steps);
  for (let flow = 0; flow < Flow.count; flow++) flows.set(feed.kernel.flow(flow, steps), flow * steps);
  return flows;
}

export function mergeProjection(
  plan: ProjectionPlan,
  parts: readonly Float64Array[],
  perPolicy: Projection["perPolicy"],
): Projection {
  const { discounts, inflation } = plan;
  const steps = Math.max(...parts.map((part) => part.length / Flow.count));
  if (steps > discounts.steps) {
    refuse(
      "experience.discount.factors",
      discounts.steps + 1,
      `that is how many there are, and ${steps} steps need ${steps + 1}`,
    );
  }
  const flows = Array.from({ length: Flow.count }, () => new Float64Array(steps));
  for (const part of parts) {
    const partSteps = part.length / Flow.count;
    part.forEach((value, k) => (flows[Math.floor(k / partSteps)][k % partSteps] += value));
  }

  const values = CASH_FLOWS.map(() => 0);
  for (let t = 0; t < steps; t++) {
    flows[Flow.expenses][t] += flows[Flow.maintenance][t] * inflation[t];
    flows[Flow.claimExpenses][t] *= inflation[t];
    for (let flow = Flow.premiums; flow < Flow.netCashFlow; flow++) {
      const sign = flow === Flow.premiums ? 1 : -1;
      const value = flows[flow][t] * timingOf(flow, discounts)[t];
      flows[Flow.netCashFlow][t] += sign * flows[flow][t];
      values[flow] += value;
      values[Flow.netCashFlow] += sign * value;
    }
  }
  checkFinite(values[Flow.netCashFlow]);
  return {
    step: plan.stepsPerYear === 1 ? "year" : "month",
    steps,
    byStep: Object.fromEntries(COLUMNS.map((name, flow) => [name, flows[flow]])) as Projection["byStep"],
    presentValue: Object.fromEntries(
      CASH_FLOWS.map((name, flow) => [name, values[flow]]),
    ) as Projection["presentValue"],
    perPolicy,
  };
}

/**
 * The expected cash flows of a policy from issue, or of a portfolio from its valuation date. `basis` sets the premiums
 * and cash values; `experience` is what then happens.
 *
 * @example project(book, basis, { lapse: [0.15, 0.1, 0.05], commission: [0.4, 0.05] }).presentValue.netCashFlow
 */
export function project(
  subject: Policy | Portfolio,
  basis: Basis,
  experience: Experience = {},
  options: ProjectionOptions = {},
): Projection {
  const [book, plan] = lowerProjection(subject, basis, experience, options);
  const perPolicy = emptyPresentValues(plan, book.rows.length);
  return mergeProjection(
    plan,
    mapParts(splitBook(book), (part) => projectPart(part, plan, perPolicy, part.firstRow)),
    perPolicy,
  );
}
