import { checkFields, checkNumber } from "../input/check";
import { refuseCombination } from "../input/refuse";
import { TERM } from "../input/rules";
import { policyYears, presentValue } from "./policy-years";
import type { Basis, Policy } from "./types";

/**
 * The net premium of each year of renewable term cover, paid yearly in advance. It is level within each period of
 * `every` years, and pays for that period alone.
 */
export function renewalPremiums(policy: Policy, basis: Basis, options: { readonly every?: number } = {}): Float64Array {
  checkFields("the options", options, ["every"]);
  const every = checkNumber("every", options.every, TERM, 1);
  const years = policyYears("renewalPremiums", policy, basis);
  if (policy.product !== "term" && policy.product !== "whole-life") {
    refuseCombination(
      "product",
      `product is "${policy.product}", but only death cover is renewed: use term or whole-life`,
    );
  }
  const saving = (["returnOfPremiums", "survivalBenefit"] as const).find((field) => policy[field]);
  if (saving) refuseCombination(saving, `${saving} is given, but renewable premiums pay for death cover alone`);

  const premiums = new Float64Array(years.n);
  for (let from = 0; from < years.n; from += every) {
    const to = Math.min(from + every, years.n);
    const cost = presentValue(years, (year) => years.claim[year] * years.onDeath[year], from, to);
    premiums.fill(cost / presentValue(years, () => 1, from, to), from, to);
  }
  return premiums;
}
