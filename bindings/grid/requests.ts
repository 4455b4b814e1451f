// What each kind of grid asks of the kernel.
import { Figure, Measure, Setting } from "../../assembly/protocol";
import { type DisabilityCover, lowerCover } from "../disability/cover";
import { checkChoice, checkFields, checkNumber } from "../input/check";
import { refuseCombination, show } from "../input/refuse";
import { MONEY } from "../input/rules";

import { lowerPolicy, withoutRiders } from "../policy/contract";
import { lowerMethod, RESERVE_FIELDS, type ReserveOptions, type SurrenderCharge } from "../policy/lower-method";
import { lowerSurrender } from "../policy/surrender";
import { type Derivative, lowerDerivative } from "../risk/directions";
import { AXIS_NAMES, checkAxes, firstCell } from "./axes";
import { type GridPlan, planGrid } from "./plan";
import type { Axes, GridBasis, GridPolicy } from "./types";

export interface PremiumGridOptions {
  /** `riders` is the sum of the riders' gross premiums, and `total` adds the policy's. */
  readonly measure?: "net" | "single" | "gross" | "instalment" | "riders" | "total";
  /** Gives, in place of the measure, the sum assured for which the measure is this amount. */
  readonly sumAssuredFor?: number;
  /** Gives the exact derivative in place of the value. */
  readonly derivative?: Derivative;
}

export interface ReserveGridOptions extends ReserveOptions {
  readonly measure?: "reserve" | "cashValue" | "paidUp" | "extendedTermYears" | "pureEndowment" | "premiumLoanYears";
  /** For the measures that start from the cash value. */
  readonly charge?: SurrenderCharge;
  readonly loanRate?: number;
  readonly derivative?: Derivative;
}

export interface DisabilityGridOptions {
  readonly measure?: "net" | "single" | "gross";
  readonly derivative?: Derivative;
}

export type GridCover = Omit<DisabilityCover, "age"> & { readonly age?: number };

const PREMIUM_MEASURES = ["net", "single", "gross", "instalment", "riders", "total"];
const PREMIUM_FIGURES = [Figure.net, Figure.single, Figure.gross, Figure.instalment, Figure.riders, Figure.total];
const COVER_MEASURES = ["net", "single", "gross"];
const COVER_FIGURES = [Figure.riderNet, Figure.riderSingle, Figure.riders];
const PREMIUM_AXES = AXIS_NAMES.slice(0, -1);
const RESERVE_MEASURES = ["reserve", "cashValue", "paidUp", "extendedTermYears", "pureEndowment", "premiumLoanYears"];

function refuseWith<Options>(options: Options, fields: readonly (keyof Options & string)[], why: string): void {
  const field = fields.find((name) => options[name] !== undefined);
  if (field) refuseCombination(field, `${field} is ${show(options[field])}, but ${why}`);
}

// `own` names the option that the caller itself deals with.

export function planPremiums(
  policy: GridPolicy,
  basis: GridBasis,
  axes: Axes,
  options: PremiumGridOptions,
  own: string,
): GridPlan {
  checkFields("the options", options, ["measure", "sumAssuredFor", "derivative", own]);
  const given = checkAxes(axes, PREMIUM_AXES);
  const first = firstCell(policy, basis, given);
  const contract = lowerPolicy(first[0], first[1]);
  const { settings } = contract.job;
  let measure = PREMIUM_FIGURES[checkChoice("measure", options.measure, PREMIUM_MEASURES)];
  if (measure < Figure.riders) withoutRiders(contract);
  else if (settings[Setting.riderCount])
    refuseWith(options, ["sumAssuredFor"], "it is solved for the policy without its riders");
  else if (measure === Figure.total) measure = Figure.gross;
  else refuseCombination("measure", 'measure is "riders", but the policy has none');
  settings[Setting.measure] = measure;
  lowerDerivative(contract.job, options.derivative, first[1]);
  // What a refund is worth depends on the term and the premium term together, which running sums cannot say.
  settings[Setting.runningSums] = Number(settings[Setting.refundYears] === 0);
  const plan = planGrid(contract, policy, given);
  if (options.sumAssuredFor === undefined) return plan;
  refuseWith(options, ["derivative"], "sumAssuredFor has none");
  return { ...plan, premium: checkNumber("sumAssuredFor", options.sumAssuredFor, MONEY) };
}

export function planReserves(
  policy: GridPolicy,
  basis: GridBasis,
  axes: Axes,
  options: ReserveGridOptions,
  own: string,
): GridPlan {
  checkFields("the options", options, [...RESERVE_FIELDS, "measure", "charge", "loanRate", "derivative", own]);
  const given = checkAxes(axes, AXIS_NAMES);
  const [firstPolicy, firstBasis] = firstCell(policy, basis, given);
  const contract = lowerPolicy(firstPolicy, firstBasis);
  const measure: Measure = Measure.reserve + checkChoice("measure", options.measure, RESERVE_MEASURES);
  if (measure !== Measure.premiumLoanYears)
    refuseWith(options, ["loanRate"], "only the measure premiumLoanYears takes it");
  if (measure === Measure.reserve) {
    refuseWith(options, ["charge"], "a reserve bears none: give the measure cashValue");
    lowerMethod(contract.job, options, firstBasis);
    lowerDerivative(contract.job, options.derivative, firstBasis);
  } else {
    refuseWith(options, ["derivative"], "surrender values have none");
    lowerSurrender(contract.job, measure, options, firstBasis);
  }
  return planGrid(contract, policy, given);
}

export function planCover(
  cover: GridCover,
  basis: GridBasis,
  axes: Axes,
  options: DisabilityGridOptions,
  own: string,
): GridPlan {
  checkFields("the options", options, ["measure", "derivative", own]);
  const given = checkAxes(axes, AXIS_NAMES.slice(0, -2));
  const first = firstCell(cover, basis, given);
  const contract = lowerCover(...first);
  contract.job.settings[Setting.measure] = COVER_FIGURES[checkChoice("measure", options.measure, COVER_MEASURES)];
  lowerDerivative(contract.job, options.derivative, first[1]);
  return planGrid(contract, cover, given);
}
