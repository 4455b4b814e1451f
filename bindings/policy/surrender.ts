import { Column, Measure, Setting, Status } from "../../assembly/protocol";
import { checkFields, checkNumber } from "../input/check";
import { refuseCombination } from "../input/refuse";
import { INTEREST, MONEY, wholeBetween, YEARS } from "../input/rules";
import type { Job } from "../kernel/job";
import { lowerPolicy } from "./contract";
import { lowerCharge, lowerMethod, METHOD_FIELDS, type MethodOptions, type SurrenderCharge } from "./lower-method";
import { run, type Valued } from "./run";
import type { Basis, Policy } from "./types";

/** The cash value is the reserve by `method`, less the `charge`, and never negative. Riders have none. */
export interface CashValueOptions extends MethodOptions {
  readonly charge?: SurrenderCharge;
}

const CASH_VALUE_FIELDS = [...METHOD_FIELDS, "charge"];

/** Asks a lowered job for cash values, and for the options on them up to `measure`. */
export function lowerSurrender(
  job: Job,
  measure: Measure,
  options: CashValueOptions & { readonly loanRate?: number },
  basis: Basis,
): void {
  const { settings } = job;
  settings[Setting.riderCount] = 0;
  if (measure >= Measure.extendedTermYears && settings[Setting.incomeFrequency]) {
    refuseCombination(
      "product",
      'product is "deferred-annuity", which has no sum to extend: use cashValues, or reserveGrid for its paidUp',
    );
  }
  if (measure >= Measure.extendedTermYears && settings[Setting.status] === Status.lastSurvivor) {
    refuseCombination(
      "secondLife.status",
      "extended term is not offered on a last survivor: use cashValues, or reserveGrid for its paidUp",
    );
  }
  lowerMethod(job, options, basis);
  lowerCharge(job, options.charge);
  settings[Setting.measure] = measure;
  if (measure === Measure.premiumLoanYears)
    settings[Setting.loanRate] = checkNumber("loanRate", options.loanRate, INTEREST);
}

interface AtDuration {
  readonly duration: number;
  readonly cashValue?: number;
}

function runSurrender(
  policy: Policy,
  basis: Basis,
  measure: Measure,
  options: CashValueOptions,
  at?: AtDuration,
): Valued {
  const contract = lowerPolicy(policy, basis);
  lowerSurrender(contract.job, measure, options, basis);
  if (at === undefined) return run(contract);
  contract.job.settings[Setting.surrenderAt] = checkNumber("duration", at.duration, YEARS);
  contract.job.settings[Setting.cashValue] = checkNumber("cashValue", at.cashValue, MONEY, -1);
  const valued = run(contract);
  checkNumber("duration", at.duration, wholeBetween(0, valued.years, "whole years"));
  return valued;
}

/** Cash values for t = 0..n. */
export function cashValues(policy: Policy, basis: Basis, options: CashValueOptions = {}): Float64Array {
  checkFields("the options", options, CASH_VALUE_FIELDS);
  const { kernel, years } = runSurrender(policy, basis, Measure.cashValue, options);
  return kernel.column(Column.cashValue, years + 1);
}

export interface NonforfeitureOptions extends CashValueOptions {
  readonly duration: number;
  /** Defaults to the policy's own, by `method` and `charge`. */
  readonly cashValue?: number;
}

export interface Nonforfeiture {
  /** The reduced sum assured, with no more premiums. */
  readonly paidUp: number;
  /** Term cover of the full sum for `years`; if that reaches maturity, the rest buys a `pureEndowment`. */
  readonly extendedTerm: { readonly years: number; readonly pureEndowment: number };
}

/** What a cash value buys, in place of cash. */
export function nonforfeiture(policy: Policy, basis: Basis, options: NonforfeitureOptions): Nonforfeiture {
  checkFields("the options", options, [...CASH_VALUE_FIELDS, "duration", "cashValue"]);
  const { kernel } = runSurrender(policy, basis, Measure.pureEndowment, options, options);
  const read = (column: Column): number => kernel.column(column, options.duration + 1)[options.duration];
  return {
    paidUp: read(Column.paidUp),
    extendedTerm: { years: read(Column.extendedTermYears), pureEndowment: read(Column.pureEndowment) },
  };
}

export interface PremiumLoanOptions extends CashValueOptions {
  /** When the holder stops paying. */
  readonly duration: number;
  readonly loanRate: number;
}

export interface PremiumLoan {
  /** How long the policy stays in force. */
  readonly years: number;
  readonly reachesMaturity: boolean;
  /** At the end of each of those years; the last may be a part of a year. */
  readonly debt: Float64Array;
}

/** The automatic premium loan: gross premiums are lent until the debt meets the cash value. */
export function premiumLoan(policy: Policy, basis: Basis, options: PremiumLoanOptions): PremiumLoan {
  checkFields("the options", options, [...CASH_VALUE_FIELDS, "duration", "loanRate"]);
  const { duration } = options;
  const { kernel, years: n } = runSurrender(policy, basis, Measure.premiumLoanYears, options, { duration });
  const years = kernel.column(Column.premiumLoanYears, duration + 1)[duration];
  const debt = kernel.column(Column.loanDebt, duration + 1 + Math.ceil(years)).slice(duration + 1);
  return { years, reachesMaturity: duration + years === n, debt };
}

/** Columns for t = 0..n. */
export interface SurrenderTable {
  readonly reserve: Float64Array;
  readonly cashValue: Float64Array;
  readonly paidUp: Float64Array;
  readonly extendedTermYears: Float64Array;
  readonly pureEndowment: Float64Array;
  /** Present when a `loanRate` is given. */
  readonly premiumLoanYears?: Float64Array;
}

/** The table of guaranteed values that a policy document prints. */
export function surrenderTable(
  policy: Policy,
  basis: Basis,
  options: CashValueOptions & { readonly loanRate?: number } = {},
): SurrenderTable {
  checkFields("the options", options, [...CASH_VALUE_FIELDS, "loanRate"]);
  const withLoan = options.loanRate !== undefined;
  const { kernel, years } = runSurrender(
    policy,
    basis,
    withLoan ? Measure.premiumLoanYears : Measure.pureEndowment,
    options,
  );
  const read = (column: Column): Float64Array => kernel.column(column, years + 1);
  return {
    reserve: read(Column.reserve),
    cashValue: read(Column.cashValue),
    paidUp: read(Column.paidUp),
    extendedTermYears: read(Column.extendedTermYears),
    pureEndowment: read(Column.pureEndowment),
    ...(withLoan && { premiumLoanYears: read(Column.premiumLoanYears) }),
  };
}
