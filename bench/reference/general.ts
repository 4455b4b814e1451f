// The per-year path: endowments with instalments by Woolhouse, a benefit schedule and scheduled expenses.
import { byAge } from "./columns";
import type { Axes } from "./level";

export interface GeneralPolicy {
  readonly sumAssured: number;
  readonly frequency: number;
  readonly deathBenefit: readonly number[];
  readonly perPolicy: readonly number[];
  readonly perSumAssured: readonly number[];
  readonly ofPremium: readonly number[];
  readonly perClaim: number;
}

const schedules = { deathBenefit: byAge(), perPolicy: byAge(), perSumAssured: byAge(), ofPremium: byAge() };
const values = { survive: byAge(), benefit: byAge(), expense: byAge(), kept: byAge() };
const sums = { cost: byAge(), worth: byAge() };

export type Method = "running sums" | "recursion";

export function grossPremiums(
  qx: Float64Array,
  policy: GeneralPolicy,
  axes: Axes,
  method: Method,
  out: Float64Array,
): Float64Array {
  const term = Int32Array.from(axes.term);
  const years = Math.max(...term);
  for (const name of ["deathBenefit", "perPolicy", "perSumAssured", "ofPremium"] as const) {
    schedules[name].fill(policy[name][policy[name].length - 1]).set(policy[name]);
  }
  let cell = 0;
  for (const interest of axes.interest) {
    for (const age of axes.age) {
      const v = 1 / (1 + interest);
      if (method === "recursion") {
        lowerYears(policy, qx, age, years, v);
        cell = sumTerms(policy, term, out, cell);
      } else {
        sumYears(policy, qx, age, years, v);
        cell = priceTerms(term, out, cell);
      }
    }
  }
  return out;
}

function lowerYears(
  { sumAssured, frequency, perClaim }: GeneralPolicy,
  qx: Float64Array,
  age: number,
  years: number,
  v: number,
): void {
  const { survive, benefit, expense, kept } = values;
  const { deathBenefit, perPolicy, perSumAssured, ofPremium } = schedules;
  const delay = (frequency - 1) / (2 * frequency);
  for (let year = 0; year < years; year++) {
    const q = qx[age + year];
    survive[year] = v * (1 - q);
    benefit[year] = v * q * deathBenefit[year] * sumAssured;
    expense[year] =
      perPolicy[year] + perSumAssured[year] * sumAssured + (deathBenefit[year] > 0 ? v * q * perClaim : 0);
    kept[year] = (1 - delay * (1 - survive[year])) * (1 - ofPremium[year]);
  }
}

/** One backward recursion for each cell. */
function sumTerms(policy: GeneralPolicy, term: Int32Array, out: Float64Array, cell: number): number {
  const { survive, benefit, expense, kept } = values;
  for (let n = 0; n < term.length; n++) {
    // The unary plus tells V8 that these are doubles; otherwise it boxes them in every round.
    let benefits = +policy.sumAssured;
    let expenses = +policy.perClaim;
    let annuity = 0;
    for (let year = term[n] - 1; year >= 0; year--) {
      const factor = survive[year];
      benefits = benefit[year] + factor * benefits;
      expenses = expense[year] + factor * expenses;
      annuity = kept[year] + factor * annuity;
    }
    out[cell++] = (benefits + expenses) / annuity;
  }
  return cell;
}

/** For each term: the value at issue of the benefits and expenses, and of what is kept of a premium of 1. */
function sumYears(
  { sumAssured, frequency, perClaim }: GeneralPolicy,
  qx: Float64Array,
  age: number,
  years: number,
  v: number,
): void {
  const { cost, worth } = sums;
  const { deathBenefit, perPolicy, perSumAssured, ofPremium } = schedules;
  const delay = (frequency - 1) / (2 * frequency);
  let reached = 1;
  let costs = 0;
  let kept = 0;
  for (let year = 0; year < years; year++) {
    const q = qx[age + year];
    const survive = v * (1 - q);
    const onDeath = deathBenefit[year] > 0 ? deathBenefit[year] * sumAssured + perClaim : 0;
    costs += reached * (v * q * onDeath + perPolicy[year] + perSumAssured[year] * sumAssured);
    kept += reached * (1 - delay * (1 - survive)) * (1 - ofPremium[year]);
    reached *= survive;
    cost[year + 1] = costs + reached * (sumAssured + perClaim);
    worth[year + 1] = kept;
  }
}

function priceTerms(term: Int32Array, out: Float64Array, cell: number): number {
  const { cost, worth } = sums;
  for (let n = 0; n < term.length; n++) out[cell++] = cost[term[n]] / worth[term[n]];
  return cell;
}

/** One level endowment of 1. */
export function netPremium(qx: Float64Array, interest: number, age: number, term: number): number {
  const v = 1 / (1 + interest);
  let benefits = 1;
  let annuity = 0;
  for (let x = age + term - 1; x >= age; x--) {
    benefits = v * (qx[x] + (1 - qx[x]) * benefits);
    annuity = 1 + v * (1 - qx[x]) * annuity;
  }
  return benefits / annuity;
}
