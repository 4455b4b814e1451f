import { MAX_STEPS } from "../../assembly/limits";
import { Curve, Flow } from "../../assembly/protocol";
import { checkChoice, checkFields, checkNumber, checkNumbers, inYear } from "../input/check";
import { between, INTEREST } from "../input/rules";
import { checkInterest } from "../policy/lower-basis";
import type { Interest, PolicyFeatures } from "../policy/types";
import type { Experience } from "./types";

/** What 1 is worth at the valuation date, by step, for each time within a step at which money moves. */
export interface Discounts {
  readonly start: Float64Array;
  readonly claim: Float64Array;
  readonly end: Float64Array;
  /** How many steps they are known for. Later ones are 0. */
  readonly steps: number;
}

/** Within a year the force of interest is constant. */
function compound(field: string, interest: Interest, stepsPerYear: number): Float64Array {
  const { curve, rates } = checkInterest(field, interest);
  const factors = new Float64Array((MAX_STEPS / 12) * stepsPerYear + 1);
  for (let year = 0, opening = 1; year * stepsPerYear < factors.length; year++) {
    const growth = 1 + inYear(rates, year);
    const closing = curve === Curve.spot ? growth ** -(year + 1) : opening / growth;
    const perStep = (closing / opening) ** (1 / stepsPerYear);
    for (let s = 0, factor = opening; s < stepsPerYear; s++, factor *= perStep)
      factors[year * stepsPerYear + s] = factor;
    opening = closing;
  }
  return factors;
}

export function claimsPaidOf(
  { claimsPaid }: Experience,
  { claimTiming }: PolicyFeatures = {},
): Experience["claimsPaid"] {
  return claimsPaid === undefined && (claimTiming === "mid-year" || claimTiming === "immediate")
    ? "middle"
    : claimsPaid;
}

export function discountsOf(
  field: string,
  discount: NonNullable<Experience["discount"]>,
  stepsPerYear: number,
  claimsPaid: Experience["claimsPaid"],
): Discounts {
  let factors: Float64Array;
  if (typeof discount === "object" && discount !== null && "factors" in discount) {
    checkFields(field, discount, ["factors"], `${field}.`);
    factors = Float64Array.from(
      checkNumbers(`${field}.factors`, discount.factors, between(1e-300, 1e9, "give a factor above 0")),
    ).slice(0, MAX_STEPS + 1);
  } else factors = compound(field, discount, stepsPerYear);
  const [start, end] = [factors.subarray(0, -1), factors.subarray(1)];
  const timing = checkChoice("experience.claimsPaid", claimsPaid, ["end", "middle", "start"]);
  const claim = timing === 0 ? end : timing === 2 ? start : start.map((factor, t) => Math.sqrt(factor * end[t]));
  return { start, claim, end, steps: start.length };
}

/** The price level at the start of each step. */
export function inflationOf({ expenses }: Experience, stepsPerYear: number): Float64Array {
  const field = "experience.expenses.inflation";
  return compound(field, checkNumber(field, expenses?.inflation, INTEREST, 0), stepsPerYear).map(
    (factor) => 1 / factor,
  );
}

/** The discounts that apply to a flow. */
export function timingOf(flow: Flow, { start, claim, end }: Discounts): Float64Array {
  return flow <= Flow.expenses ? start : flow <= Flow.claimExpenses ? claim : end;
}
