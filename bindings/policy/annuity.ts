import { FOR_LIFE } from "../../assembly/limits";
import { Figure, ScheduleId, Setting } from "../../assembly/protocol";
import { checkFields, checkNumber } from "../input/check";
import { AGE, YEARS } from "../input/rules";
import { newJob } from "../kernel/job";
import type { Sex } from "../mortality/life-table";
import { lowerBasis } from "./lower-basis";
import { lowerLives, lowerPayout, lowerRating, PAYOUT_FIELDS } from "./lower-parts";
import { run } from "./run";
import type { Basis, Payout, Rating, SecondLife } from "./types";

export interface Annuity extends Payout {
  readonly age: number;
  /** The years of payment, from the end of the deferral; none for life. */
  readonly term?: number;
  readonly sex?: Sex;
  readonly rating?: Pick<Rating, "mortalityMultiple" | "ageShift">;
  readonly secondLife?: SecondLife;
}

const FIELDS = ["age", "term", "sex", "rating", "secondLife", ...PAYOUT_FIELDS];

/**
 * The present value of a life annuity, ä or a, of 1 a year unless `amount` is given.
 *
 * @example annuity({ age: 35, term: 10 }, { mortality: tmi1999.male, interest: 0.05 }) // 8.043
 */
export function annuity(terms: Annuity, basis: Basis): number {
  checkFields("the annuity", terms, FIELDS);
  const job = newJob();
  const age = checkNumber("age", terms.age, AGE);
  const term = checkNumber("term", terms.term, YEARS, FOR_LIFE);
  job.settings[Setting.sumAssured] = 1;
  lowerPayout(job, terms, "");
  const multiple = lowerRating(job, terms.rating, false);
  const interest = lowerBasis(job, basis);
  lowerLives(job, terms, basis.mortality);
  if (term === 0) return 0;
  // No premium is asked for, so expenses that would swallow one are no obstacle.
  job.schedules[ScheduleId.ofPremium] = 0;
  return run({ job, age, multiple, interest, term, premiumTerm: 1 }).kernel.figure(Figure.single);
}
