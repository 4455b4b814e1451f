import { Column, Figure, ScheduleId, Setting, Status } from "../../assembly/protocol";
import { inYear } from "../input/check";
import { refuseCombination } from "../input/refuse";
import { type Contract, lowerPolicy, premiumYears, withoutRiders } from "./contract";
import { runWithYears } from "./reserves";
import type { Basis, Policy, ReserveMethod } from "./types";

/** The kernel's working for one policy, by policy year, for the tables that show it. Values are at the year's start. */
export interface PolicyYears {
  readonly contract: Contract;
  readonly n: number;
  readonly m: number;
  readonly net: number;
  readonly gross: number;
  /** The gross premium before the extras of a rating. */
  readonly standard: number;
  readonly q: Float64Array;
  readonly v: Float64Array;
  /** v p */
  readonly survive: Float64Array;
  /** Of a death claim of 1. */
  readonly claim: Float64Array;
  /** Of a yearly premium of 1. */
  readonly pay: Float64Array;
  /** The survival benefit that falls due as the year begins. */
  readonly due: Float64Array;
  /** t = 0..n */
  readonly reserve: Float64Array;
  /** What a death pays, returned premiums included. */
  readonly onDeath: Float64Array;
  /** The mean time within a year at which its premiums are paid. */
  readonly meanPaymentTime: number;
}

export function policyYears(what: string, policy: Policy, basis: Basis, method: ReserveMethod = "net"): PolicyYears {
  const contract = withoutRiders(lowerPolicy(policy, basis));
  const { settings, schedules } = contract.job;
  if (settings[Setting.status] === Status.lastSurvivor) {
    refuseCombination("secondLife.status", `${what} follows one reserve a year, and a last-survivor policy has three`);
  }
  const { kernel, years: n } = runWithYears(contract, { method }, basis);
  const m = premiumYears(contract, n);
  const standard = kernel.figure(Figure.standard);
  const k = settings[Setting.frequency];
  const meanPaymentTime = (k + (settings[Setting.arrears] ? 1 : -1)) / (2 * k);
  const onDeath = Float64Array.from({ length: n }, (_, year) => {
    const cover =
      settings[Setting.sumAssured] * settings[Setting.deathCover] * inYear(schedules[ScheduleId.deathBenefit], year);
    return cover + standard * kernel.run.premiumsRefunded(year, m);
  });
  return {
    contract,
    n,
    m,
    standard,
    onDeath,
    meanPaymentTime,
    net: kernel.figure(Figure.net),
    gross: kernel.figure(Figure.gross),
    q: kernel.column(Column.rate, n),
    v: kernel.column(Column.discount, n),
    survive: kernel.column(Column.survive, n),
    claim: kernel.column(Column.claim, n),
    pay: kernel.column(Column.pay, n),
    due: kernel.column(Column.due, n),
    reserve: kernel.column(Column.reserve, n + 1),
  };
}

/** Σ E_j × value(j) over years `from` to `to` − 1, at `from`; `atEnd` is paid to those who survive them. */
export function presentValue(
  { survive }: PolicyYears,
  value: (year: number) => number,
  from: number,
  to: number,
  atEnd = 0,
): number {
  let sum = atEnd;
  for (let year = to - 1; year >= from; year--) sum = value(year) + survive[year] * sum;
  return sum;
}
