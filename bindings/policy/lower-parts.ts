// The parts of a policy that annuities, disability cover and portfolios have too.
import { FOR_LIFE, MAX_AGE } from "../../assembly/limits";
import { ScheduleId, Setting, TableSlot } from "../../assembly/protocol";
import { checkChoice, checkFields, checkFlag, checkNumber, checkSchedule } from "../input/check";
import { refuse, refuseCombination } from "../input/refuse";
import * as rules from "../input/rules";
import type { Job } from "../kernel/job";
import { type Mortality, type Sex, tableFor } from "../mortality/life-table";
import { CLAIM_TIMINGS, FREQUENCIES, SEXES, STATUSES, TIMINGS } from "./choices";
import type { Payout, PolicyFeatures, Rating, SecondLife } from "./types";

export const FEATURE_FIELDS = [
  "premiumTiming",
  "claimTiming",
  "deathBenefit",
  "survivalBenefit",
  "maturityBenefit",
  "returnOfPremiums",
] as const;
export const PAYOUT_FIELDS = ["deferral", "timing", "frequency", "amount", "guarantee"];
const MORTALITY_RATINGS = ["mortalityMultiple", "ageShift"];
const RATINGS = [...MORTALITY_RATINGS, "premiumMultiple", "flatExtra", "flatExtraYears"];
const BENEFIT = rules.between(0, 1e18, "give a multiple of the sum assured, 0 or more");

export function checkFrequency(field: string, frequency: unknown): number {
  return FREQUENCIES[checkChoice(field, frequency, FREQUENCIES)];
}

export function lowerFeatures({ settings, schedules }: Job, features: PolicyFeatures): void {
  settings[Setting.arrears] = checkChoice("premiumTiming", features.premiumTiming, TIMINGS);
  settings[Setting.claimTiming] = checkChoice("claimTiming", features.claimTiming, CLAIM_TIMINGS);
  schedules[ScheduleId.deathBenefit] = checkSchedule("deathBenefit", features.deathBenefit, BENEFIT, 1);
  schedules[ScheduleId.survivalBenefit] = checkSchedule("survivalBenefit", features.survivalBenefit, BENEFIT);
  settings[Setting.endowmentMaturity] = checkNumber("maturityBenefit", features.maturityBenefit, BENEFIT, 1);
  settings[Setting.refundYears] = checkFlag("returnOfPremiums", features.returnOfPremiums) ? FOR_LIFE : 0;
}

/** Returns the mortality multiple. Only cover that has a premium and a sum assured takes `withExtras`. */
export function lowerRating({ settings }: Job, rating: Rating | undefined, withExtras: boolean): number {
  if (rating === undefined) return 1;
  checkFields("rating", rating, withExtras ? RATINGS : MORTALITY_RATINGS, "rating.");
  settings[Setting.ageShift] = checkNumber("rating.ageShift", rating.ageShift, rules.AGE_SHIFT, 0);
  settings[Setting.premiumMultiple] = checkNumber(
    "rating.premiumMultiple",
    rating.premiumMultiple,
    rules.PREMIUM_MULTIPLE,
    1,
  );
  settings[Setting.flatExtra] = checkNumber("rating.flatExtra", rating.flatExtra, rules.SHARE, 0);
  settings[Setting.flatExtraYears] = checkNumber("rating.flatExtraYears", rating.flatExtraYears, rules.TERM, 0);
  if (rating.flatExtraYears !== undefined && rating.flatExtra === undefined) {
    refuse("rating.flatExtra", undefined, "flatExtraYears needs the extra itself, such as 0.005 for 5 per 1,000");
  }
  return checkNumber("rating.mortalityMultiple", rating.mortalityMultiple, rules.MULTIPLE, 1);
}

export interface Lives {
  readonly sex?: Sex;
  readonly secondLife?: SecondLife;
}

export function lowerLives(job: Job, { sex, secondLife }: Lives, mortality: Mortality): void {
  checkChoice("sex", sex, SEXES);
  job.tables[TableSlot.first] = tableFor("mortality", mortality, sex);
  if (secondLife === undefined) return;
  checkFields("secondLife", secondLife, ["age", "status", "mortality", "sex"], "secondLife.");
  checkChoice("secondLife.sex", secondLife.sex, SEXES);
  job.settings[Setting.status] = 1 + checkChoice("secondLife.status", secondLife.status, STATUSES, true);
  job.settings[Setting.secondAge] = checkNumber("secondLife.age", secondLife.age, rules.AGE);
  const { mortality: own = mortality } = secondLife;
  const field = own === mortality ? "mortality" : "secondLife.mortality";
  job.tables[TableSlot.second] = tableFor(field, own, secondLife.sex, "secondLife.sex");
}

/** `prefix` goes before the names of its fields in an error. */
export function lowerPayout({ settings, schedules }: Job, payout: Payout, prefix: string): void {
  const deferral = (settings[Setting.deferral] = checkNumber(`${prefix}deferral`, payout.deferral, rules.AGE, 0));
  const guarantee = (settings[Setting.guarantee] = checkNumber(`${prefix}guarantee`, payout.guarantee, rules.AGE, 0));
  if (deferral + guarantee > MAX_AGE) {
    refuseCombination(
      `${prefix}guarantee`,
      `${prefix}guarantee is ${guarantee}: with the deferral, it may last ${MAX_AGE} years`,
    );
  }
  settings[Setting.incomeFrequency] = checkFrequency(`${prefix}frequency`, payout.frequency);
  settings[Setting.incomeArrears] = checkChoice(`${prefix}timing`, payout.timing, TIMINGS);
  schedules[ScheduleId.income] = checkSchedule(`${prefix}amount`, payout.amount, rules.MONEY, 1);
  settings[Setting.premiumLimit] = Math.max(deferral, 1);
  if (settings[Setting.refundYears]) settings[Setting.refundYears] = deferral;
}
