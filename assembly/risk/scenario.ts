// Reading the block of scenarios that the bindings loaded. A path's last year, and a shock's last age, repeat.
import { isSet, whole } from "../job";
import { RATE_PATHS, RATE_SHIFTS, SHOCKS } from "../layout";
import { Factor, factorsOf } from "../policy/interest";
import { getPart } from "../policy/sheet";
import { Setting } from "../protocol";

/** Stands for the basis itself. */
export const NO_SCENARIO = -1;

// @inline
export function pathYear(yearsAhead: i32): i32 {
  return min(yearsAhead, whole(Setting.scenarioYears) - 1);
}

// @inline
export function shockAge(age: i32): i32 {
  return max(min(age - whole(Setting.shockMinAge), whole(Setting.shockAges) - 1), 0);
}

/** A path runs from the valuation date; the basis's own rates go by policy year. */
export function scenarioDiscount(scenario: i32, yearsAhead: i32, policyYear: i32): f64 {
  if (scenario == NO_SCENARIO) return getPart(factorsOf(policyYear), Factor.discount, 0);
  const growth = isSet(Setting.hasRatePaths)
    ? 1 + load<f64>((scenario * whole(Setting.scenarioYears) + pathYear(yearsAhead)) * 8, RATE_PATHS)
    : 1 / getPart(factorsOf(policyYear), Factor.discount, 0);
  return 1 / (growth + load<f64>(scenario * 8, RATE_SHIFTS));
}

export function scenarioShock(scenario: i32, yearsAhead: i32, age: i32): f64 {
  if (scenario == NO_SCENARIO || !isSet(Setting.shockAges)) return 1;
  const year = scenario * whole(Setting.scenarioYears) + pathYear(yearsAhead);
  return load<f64>((year * whole(Setting.shockAges) + shockAge(age)) * 8, SHOCKS);
}
