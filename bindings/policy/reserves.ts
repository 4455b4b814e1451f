import { Column, Setting } from "../../assembly/protocol";
import { checkFields, checkNumber } from "../input/check";
import { between } from "../input/rules";
import { type Contract, lowerPolicy, premiumYears, withoutRiders } from "./contract";
import { lowerMethod, METHOD_FIELDS, type MethodOptions, RESERVE_FIELDS, type ReserveOptions } from "./lower-method";
import { run, type Valued } from "./run";
import type { Basis, Policy } from "./types";

/** Values the reserves, and keeps each year's premium, outgo and discount beside them. */
export function runWithYears(contract: Contract, options: ReserveOptions, basis: Basis): Valued {
  lowerMethod(contract.job, options, basis);
  contract.job.settings[Setting.withinYears] = 1;
  return run(contract);
}

/**
 * The reserves ₜV for t = 0..n, each just before what falls due at t. The last is the maturity benefit.
 *
 * @example reserves({ product: "endowment", age: 30, term: 20, sumAssured: 1000 }, { mortality: cso1980.male, interest: 0.075 })[10] // 325.3
 */
export function reserves(policy: Policy, basis: Basis, options: ReserveOptions = {}): Float64Array {
  checkFields("the options", options, RESERVE_FIELDS);
  const contract = lowerPolicy(policy, basis);
  lowerMethod(contract.job, options, basis);
  const { kernel, years } = run(contract);
  const values = kernel.column(Column.reserve, years + 1);
  return options.floor ? values.map((value) => Math.max(value, 0)) : values;
}

export interface InterimReserve {
  /** The whole reserve, the unearned premium included. */
  readonly reserve: number;
  /** The valuation premium that is paid for the time ahead; below 0 for one that has accrued in arrears. */
  readonly unearnedPremium: number;
}

/** The reserve at any time: a straight line between the anniversaries' reserves, plus the unearned premium. */
export function reserveAt(
  policy: Policy,
  basis: Basis,
  options: ReserveOptions & { readonly duration: number },
): InterimReserve {
  checkFields("the options", options, [...RESERVE_FIELDS, "duration"]);
  const { kernel, years } = runWithYears(lowerPolicy(policy, basis), options, basis);
  const duration = checkNumber("duration", options.duration, between(0, years, `give years from 0 to ${years}`));
  const t = Math.floor(duration);
  const unearnedPremium = duration > t ? kernel.run.unearnedPremium(t, duration - t, 0) : 0;
  return { reserve: kernel.run.reserveAt(t, duration - t), unearnedPremium };
}

export interface ValuationPremiums {
  /** α, the modified premium of the first year. */
  readonly firstYear: number;
  /** β, that of the second year; 0 if there is no second premium. */
  readonly renewal: number;
  /** One for each year of the premium term. */
  readonly byYear: Float64Array;
}

/** The yearly premiums that a reserve method assumes. */
export function valuationPremiums(policy: Policy, basis: Basis, options: MethodOptions = {}): ValuationPremiums {
  checkFields("the options", options, METHOD_FIELDS);
  const contract = withoutRiders(lowerPolicy(policy, basis));
  const { kernel, years } = runWithYears(contract, options, basis);
  const byYear = kernel.column(Column.valuationPremium, premiumYears(contract, years));
  return { firstYear: byYear[0], renewal: byYear[1] ?? 0, byYear };
}
