// The per-year path: endowments with instalments by Woolhouse, a benefit schedule and scheduled expenses.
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

function byYear(schedule: readonly number[], years: number): Float64Array {
  return Float64Array.from({ length: years }, (_, year) => schedule[Math.min(year, schedule.length - 1)]);
}

export function grossPremiums(
  qx: Float64Array,
  policy: GeneralPolicy,
  { interest, age, term }: Axes,
  out: Float64Array,
): Float64Array {
  const { sumAssured, frequency, perClaim } = policy;
  const years = Math.max(...term);
  const [deathBenefit, perPolicy, perSumAssured, ofPremium] = [
    policy.deathBenefit,
    policy.perPolicy,
    policy.perSumAssured,
    policy.ofPremium,
  ].map((schedule) => byYear(schedule, years));
  const [survive, benefit, expense, kept] = Array.from({ length: 4 }, () => new Float64Array(years));
  const delay = (frequency - 1) / (2 * frequency);
  for (let i = 0, cell = 0; i < interest.length; i++) {
    const v = 1 / (1 + interest[i]);
    for (let a = 0; a < age.length; a++) {
      for (let year = 0; year < years; year++) {
        const q = qx[age[a] + year];
        survive[year] = v * (1 - q);
        benefit[year] = v * q * deathBenefit[year] * sumAssured;
        expense[year] =
          perPolicy[year] + perSumAssured[year] * sumAssured + (deathBenefit[year] > 0 ? v * q * perClaim : 0);
        kept[year] = (1 - delay * (1 - survive[year])) * (1 - ofPremium[year]);
      }
      for (let n = 0; n < term.length; n++) {
        let benefits = sumAssured;
        let expenses = perClaim;
        let annuity = 0;
        for (let year = term[n] - 1; year >= 0; year--) {
          const factor = survive[year];
          benefits = benefit[year] + factor * benefits;
          expenses = expense[year] + factor * expenses;
          annuity = kept[year] + factor * annuity;
        }
        out[cell++] = (benefits + expenses) / annuity;
      }
    }
  }
  return out;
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
