import { MAX_YEARS } from "../../assembly/limits";
import { Curve, ScheduleId, Setting, TableSlot } from "../../assembly/protocol";
import { checkChoice, checkFields, checkNumber, checkObject, checkSchedule, type Schedule } from "../input/check";
import { isList, refuse } from "../input/refuse";
import { BELOW_ONE, between, INTEREST, LOADING, MONEY, PROBABILITY, SHARE } from "../input/rules";
import type { Job } from "../kernel/job";
import { type Sex, tableFor } from "../mortality/life-table";
import { FRACTIONALS } from "./choices";
import type { Basis, DisabilityBasis, Expenses, Interest } from "./types";

const BASIS_FIELDS = ["mortality", "interest", "expenses", "fractional", "disability"];
const BETA = between(0, BELOW_ONE, "give a share of the premium from 0 to below 1, such as 0.03 for 3%");

/** The rates of each expense model. */
export const EXPENSE_RATES = {
  loading: ["loading", "constant"],
  classical: ["alpha", "beta", "gamma", "gammaPaidUp"],
  schedule: ["perPolicy", "perSumAssured", "ofPremium", "perClaim", "perClaimSumAssured"],
} as const;
export type ExpenseRate = (typeof EXPENSE_RATES)[Expenses["model"]][number];

const MODELS = Object.keys(EXPENSE_RATES);
const MODEL_FIELDS = Object.values(EXPENSE_RATES).map((rates) => ["model", ...rates]);

export interface RateCurve {
  readonly curve: Curve;
  readonly rates: Schedule;
}

export function checkInterest(field: string, interest: Interest): RateCurve {
  if (typeof interest !== "object" || interest === null)
    return { curve: Curve.flat, rates: checkNumber(field, interest, INTEREST) };
  const advice = "give a rate, { spot } or { forward }";
  if (isList(interest)) refuse(field, interest, advice);
  checkFields(field, interest, ["spot", "forward"], `${field}.`);
  const { spot, forward } = interest as { spot?: Schedule; forward?: Schedule };
  if ((spot === undefined) === (forward === undefined)) refuse(field, interest, advice);
  return spot === undefined
    ? { curve: Curve.forward, rates: checkSchedule(`${field}.forward`, forward, INTEREST) }
    : { curve: Curve.spot, rates: checkSchedule(`${field}.spot`, spot, INTEREST) };
}

/** Returns the flat rate, which the kernel takes as an argument; 0 for a curve. */
export function lowerInterest({ settings, schedules }: Job, { curve, rates }: RateCurve): number {
  settings[Setting.curve] = curve;
  if (curve === Curve.flat) return rates as number;
  settings[Setting.curveYears] = typeof rates === "number" ? 0 : Math.min(rates.length, MAX_YEARS);
  schedules[ScheduleId.curve] = rates;
  return 0;
}

function lowerExpenses({ settings, schedules }: Job, expenses: Expenses): void {
  checkObject("expenses", expenses);
  settings[Setting.hasExpenses] = 1;
  const model = checkChoice("expenses.model", expenses.model, MODELS, true);
  checkFields(`the ${expenses.model} model`, expenses, MODEL_FIELDS[model], "expenses.");
  if (expenses.model === "loading") {
    settings[Setting.loading] = checkNumber("expenses.loading", expenses.loading, LOADING, 0);
    settings[Setting.constant] = checkNumber("expenses.constant", expenses.constant, MONEY, 0);
  } else if (expenses.model === "classical") {
    settings[Setting.alpha] = checkNumber("expenses.alpha", expenses.alpha, SHARE, 0);
    schedules[ScheduleId.ofPremium] = checkNumber("expenses.beta", expenses.beta, BETA, 0);
    settings[Setting.gamma] = checkNumber("expenses.gamma", expenses.gamma, SHARE, 0);
    settings[Setting.gammaPaidUp] = checkNumber("expenses.gammaPaidUp", expenses.gammaPaidUp, SHARE, 0);
  } else {
    settings[Setting.scheduledExpenses] = 1;
    schedules[ScheduleId.perPolicy] = checkSchedule("expenses.perPolicy", expenses.perPolicy, MONEY);
    schedules[ScheduleId.perSumAssured] = checkSchedule("expenses.perSumAssured", expenses.perSumAssured, SHARE);
    schedules[ScheduleId.ofPremium] = checkSchedule("expenses.ofPremium", expenses.ofPremium, LOADING);
    settings[Setting.perClaim] = checkNumber("expenses.perClaim", expenses.perClaim, MONEY, 0);
    settings[Setting.perClaimSumAssured] = checkNumber(
      "expenses.perClaimSumAssured",
      expenses.perClaimSumAssured,
      SHARE,
      0,
    );
  }
}

/** Everything but the tables, which depend on the life. Returns the flat rate. */
export function lowerBasis(job: Job, basis: Basis): number {
  checkFields("the basis", basis, BASIS_FIELDS);
  if (basis.expenses !== undefined) lowerExpenses(job, basis.expenses);
  job.settings[Setting.fractional] = checkChoice("fractional", basis.fractional, FRACTIONALS);
  return lowerInterest(job, checkInterest("interest", basis.interest));
}

export function lowerDisabilityBasis(job: Job, disability: DisabilityBasis | undefined, sex: Sex | undefined): void {
  if (disability === undefined) refuse("disability", disability, "give the basis { incidence, disabledMortality }");
  checkFields("disability", disability, ["incidence", "disabledMortality", "rates", "recovery"], "disability.");
  job.tables[TableSlot.incidence] = tableFor("disability.incidence", disability.incidence, sex);
  job.tables[TableSlot.disabled] = tableFor("disability.disabledMortality", disability.disabledMortality, sex);
  job.settings[Setting.dependentRates] = checkChoice("disability.rates", disability.rates, [
    "independent",
    "dependent",
  ]);
  job.settings[Setting.recovery] = checkNumber("disability.recovery", disability.recovery, PROBABILITY, 0);
}
