import { Measure, ScheduleId, Setting, SurrenderSource, TableSlot } from "../../assembly/protocol";
import { checkFields, checkNumber, checkSchedule } from "../input/check";
import { refuseCombination } from "../input/refuse";
import { between, LOADING, MONEY, PROBABILITY, SHARE } from "../input/rules";
import type { Job } from "../kernel/job";
import { checkInterest } from "../policy/lower-basis";
import { lowerCharge, lowerMethod } from "../policy/lower-method";
import type { Basis } from "../policy/types";
import { lowerBySex, lowerSizeEffects } from "../portfolio/book";
import type { Experience, ExperienceExpenses } from "./types";

const FIELDS = ["mortality", "interest", "discount", "lapse", "surrender", "expenses", "commission", "claimsPaid"];
const EXPENSE_FIELDS = [
  "initial",
  "initialPerSumAssured",
  "perPolicy",
  "perSumAssured",
  "ofPremium",
  "perClaim",
  "perClaimSumAssured",
  "inflation",
];

function lowerExpenses({ settings, schedules }: Job, expenses: ExperienceExpenses = {}): void {
  const name = "experience.expenses";
  checkFields(name, expenses, EXPENSE_FIELDS, `${name}.`);
  settings[Setting.initialPerPolicy] = checkNumber(`${name}.initial`, expenses.initial, MONEY, 0);
  settings[Setting.initialPerSumAssured] = checkNumber(
    `${name}.initialPerSumAssured`,
    expenses.initialPerSumAssured,
    SHARE,
    0,
  );
  schedules[ScheduleId.actualPerPolicy] = checkSchedule(`${name}.perPolicy`, expenses.perPolicy, MONEY);
  schedules[ScheduleId.actualPerSumAssured] = checkSchedule(`${name}.perSumAssured`, expenses.perSumAssured, SHARE);
  schedules[ScheduleId.actualOfPremium] = checkSchedule(`${name}.ofPremium`, expenses.ofPremium, LOADING);
  settings[Setting.actualPerClaim] = checkNumber(`${name}.perClaim`, expenses.perClaim, MONEY, 0);
  settings[Setting.actualPerClaimSumAssured] = checkNumber(
    `${name}.perClaimSumAssured`,
    expenses.perClaimSumAssured,
    SHARE,
    0,
  );
}

function lowerSurrenderValues(job: Job, { surrender }: Experience, basis: Basis): void {
  if (surrender === undefined) return;
  const name = "experience.surrender";
  checkFields(name, surrender, ["method", "charge", "values"], `${name}.`);
  const { values, method, charge } = surrender as Partial<Extract<typeof surrender, { values: unknown }>> &
    Exclude<typeof surrender, { values: unknown }>;
  if (values === undefined) {
    job.settings[Setting.surrenderSource] = SurrenderSource.reserves;
    lowerMethod(job, { method }, basis);
    lowerCharge(job, charge);
    job.settings[Setting.measure] = Measure.cashValue;
    return;
  }
  if (method ?? charge)
    refuseCombination(`${name}.values`, `${name}.values is given with a method or a charge: give one or the other`);
  job.settings[Setting.surrenderSource] = SurrenderSource.schedule;
  job.schedules[ScheduleId.surrenderValue] = checkSchedule(
    `${name}.values`,
    values,
    between(0, 1000, "give a multiple of the sum assured"),
  );
}

/** Adds all but the rates of interest and inflation to a lowered book's job. */
export function lowerExperience(job: Job, experience: Experience, basis: Basis): void {
  checkFields("the experience", experience, FIELDS, "experience.");
  if (job.settings[Setting.arrears]) {
    refuseCombination(
      "premiumTiming",
      'premiumTiming is "arrears", but a projection takes premiums at the start of a step',
    );
  }
  const { mortality = basis.mortality, interest = 0 } = experience;
  checkInterest("experience.interest", interest);
  lowerBySex(job, "experience.mortality", mortality, TableSlot.actualMale);
  job.schedules[ScheduleId.lapse] = checkSchedule("experience.lapse", experience.lapse, PROBABILITY);
  job.schedules[ScheduleId.commission] = checkSchedule("experience.commission", experience.commission, LOADING);
  lowerExpenses(job, experience.expenses);
  lowerSurrenderValues(job, experience, basis);
  lowerSizeEffects(job, true);
}
