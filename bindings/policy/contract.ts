import { FOR_LIFE } from "../../assembly/limits";
import { Setting } from "../../assembly/protocol";
import { lowerRiders } from "../disability/lower-riders";
import { checkChoice, checkFields, checkNumber } from "../input/check";
import { refuseCombination, show } from "../input/refuse";
import { AGE, MONEY, SHARE, TERM } from "../input/rules";
import { type Job, newJob } from "../kernel/job";
import { PRODUCTS } from "./choices";
import { lowerBasis } from "./lower-basis";
import {
  checkFrequency,
  FEATURE_FIELDS,
  lowerFeatures,
  lowerLives,
  lowerPayout,
  lowerRating,
  PAYOUT_FIELDS,
} from "./lower-parts";
import type { Basis, Policy, Product } from "./types";

/** A policy on a basis, ready for the kernel: the job, and beside it the numbers that a grid may vary. */
export interface Contract {
  readonly job: Job;
  readonly age: number;
  readonly multiple: number;
  readonly interest: number;
  /** `FOR_LIFE` if there is none. */
  readonly term: number;
  /** 0 for as long as premiums can be paid. */
  readonly premiumTerm: number;
}

const POLICY_FIELDS = [
  "product",
  "age",
  "term",
  "premiumTerm",
  "sumAssured",
  "sex",
  "frequency",
  "modalLoading",
  "rating",
  "secondLife",
  "payout",
  "riders",
  ...FEATURE_FIELDS,
];

function refuseFor(product: Product, field: string, value: unknown, advice: string): void {
  if (value !== undefined)
    refuseCombination(field, `${field} is ${show(value)}, but a ${product} policy has none: ${advice}`);
}

function lowerProduct(job: Job, policy: Policy): void {
  const { settings } = job;
  const { product, payout = {} } = policy;
  const matures = product === "endowment" || product === "pure-endowment";
  const coversDeath = product === "deferred-annuity" ? policy.deathBenefit !== undefined : product !== "pure-endowment";
  if (!matures) refuseFor(product, "maturityBenefit", policy.maturityBenefit, "use an endowment");
  // Whole life is an endowment at the end of the table.
  settings[Setting.maturity] = matures || product === "whole-life" ? settings[Setting.endowmentMaturity] : 0;
  settings[Setting.deathCover] = Number(coversDeath);
  if (product !== "deferred-annuity") return refuseFor(product, "payout", policy.payout, "use a deferred-annuity");
  checkFields("payout", payout, PAYOUT_FIELDS, "payout.");
  lowerPayout(job, payout, "payout.");
}

function checkTerm({ product, term }: Policy): number {
  if (product === "whole-life") refuseFor(product, "term", term, "give premiumTerm to limit the premiums");
  return checkNumber(
    "term",
    term,
    TERM,
    product === "whole-life" || product === "deferred-annuity" ? FOR_LIFE : undefined,
  );
}

export function lowerPolicy(policy: Policy, basis: Basis): Contract {
  checkFields("the policy", policy, POLICY_FIELDS);
  checkChoice("product", policy.product, PRODUCTS, true);
  const job = newJob();
  const { settings } = job;
  const age = checkNumber("age", policy.age, AGE);
  const term = checkTerm(policy);
  const premiumTerm = checkNumber("premiumTerm", policy.premiumTerm, TERM, 0);
  settings[Setting.sumAssured] = checkNumber("sumAssured", policy.sumAssured, MONEY, 1);
  settings[Setting.frequency] = checkFrequency("frequency", policy.frequency);
  settings[Setting.modalLoading] = checkNumber("modalLoading", policy.modalLoading, SHARE, 0);
  lowerFeatures(job, policy);
  lowerProduct(job, policy);
  const multiple = lowerRating(job, policy.rating, true);
  const interest = lowerBasis(job, basis);
  lowerLives(job, policy, basis.mortality);
  if (policy.riders !== undefined) lowerRiders(job, policy, basis);
  return { job, age, multiple, interest, term, premiumTerm };
}

/** For the calculations that concern the policy itself, whatever is attached to it. */
export function withoutRiders(contract: Contract): Contract {
  contract.job.settings[Setting.riderCount] = 0;
  return contract;
}

/** m, given the years that the policy turned out to have. */
export function premiumYears({ job, premiumTerm }: Contract, years: number): number {
  return Math.min(premiumTerm || job.settings[Setting.premiumLimit] || years, years);
}
