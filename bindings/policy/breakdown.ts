import { Setting } from "../../assembly/protocol";
import { inYear } from "../input/check";
import type { ExpenseRate } from "./lower-basis";
import { type PolicyYears, policyYears, presentValue } from "./policy-years";
import type { Basis, Expenses, Policy } from "./types";

/** gross = risk[j] + savings[j] + each of `expenses` + `ratingExtra`, in every year j of the premium term. */
export interface PremiumBreakdown {
  readonly net: number;
  readonly gross: number;
  /** By policy year: the cost of the cover above the reserve. */
  readonly risk: Float64Array;
  /** By policy year: what builds the reserve. Once premiums end it is −risk, as the reserve pays for the cover. */
  readonly savings: Float64Array;
  /** Each expense of the model, spread evenly over the premiums. */
  readonly expenses: { readonly [rate in ExpenseRate]?: number };
  readonly ratingExtra: number;
}

function spreadExpenses(years: PolicyYears, expenses: Expenses | undefined): PremiumBreakdown["expenses"] {
  const { n, m, net, standard, pay, claim, onDeath } = years;
  const { settings } = years.contract.job;
  const sum = settings[Setting.sumAssured];
  const annuity = presentValue(years, (year) => pay[year], 0, m);
  const spread = (value: (year: number) => number, atEnd = 0): number =>
    presentValue(years, value, 0, n, atEnd) / annuity;
  if (expenses === undefined) return {};
  if (expenses.model === "loading") return { loading: net * (expenses.loading ?? 0), constant: expenses.constant ?? 0 };
  if (expenses.model === "classical") {
    const { alpha = 0, beta = 0, gamma = 0, gammaPaidUp = 0 } = expenses;
    return {
      alpha: (alpha * sum) / annuity,
      beta: beta * standard,
      gamma: spread((year) => (year < m ? gamma * sum : 0)),
      gammaPaidUp: spread((year) => (year < m ? 0 : gammaPaidUp * sum)),
    };
  }
  const { perPolicy = 0, perSumAssured = 0, ofPremium = 0, perClaim = 0, perClaimSumAssured = 0 } = expenses;
  const claims = spread((year) => (onDeath[year] > 0 ? claim[year] : 0), settings[Setting.maturity] > 0 ? 1 : 0);
  return {
    perPolicy: spread((year) => inYear(perPolicy, year)),
    perSumAssured: spread((year) => inYear(perSumAssured, year) * sum),
    ofPremium: spread((year) => (year < m ? inYear(ofPremium, year) * pay[year] * standard : 0)),
    perClaim: claims * perClaim,
    perClaimSumAssured: claims * perClaimSumAssured * sum,
  };
}

/** Splits a policy's gross premium, riders apart, into risk, savings and each expense. */
export function premiumBreakdown(policy: Policy, basis: Basis): PremiumBreakdown {
  const years = policyYears("premiumBreakdown", policy, basis);
  const { m, net, gross, standard, v, pay, due, reserve } = years;
  const savings = v.map((discount, year) => {
    const saved = discount * reserve[year + 1] - (reserve[year] - due[year]);
    return year < m && pay[year] > 1e-12 ? saved / pay[year] : saved;
  });
  const risk = savings.map((saved, year) => (year < m ? net : 0) - saved);
  return { net, gross, risk, savings, expenses: spreadExpenses(years, basis.expenses), ratingExtra: gross - standard };
}
