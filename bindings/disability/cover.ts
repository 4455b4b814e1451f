import { FOR_LIFE } from "../../assembly/limits";
import { Column, Figure, Measure, Setting } from "../../assembly/protocol";
import { checkFields, checkNumber } from "../input/check";
import { AGE, TERM } from "../input/rules";
import { newJob } from "../kernel/job";
import type { Sex } from "../mortality/life-table";
import type { Contract } from "../policy/contract";
import { lowerBasis, lowerDisabilityBasis } from "../policy/lower-basis";
import { lowerLives, lowerRating } from "../policy/lower-parts";
import type { Premiums } from "../policy/premium";
import { run } from "../policy/run";
import type { Basis, Rating, Rider } from "../policy/types";
import { lowerRider, RIDER_FIELDS } from "./lower-riders";

/** Disability cover that stands alone. */
export interface DisabilityCover extends Omit<Rider, "forLife"> {
  readonly age: number;
  /** n. Without one, the benefit runs for life. */
  readonly term?: number;
  /** The lump sum, the yearly premium waived, the yearly annuity, or the endowment's sum assured; 1 by default. */
  readonly amount?: number;
  readonly sex?: Sex;
  /** Of the active life's mortality. An age shift moves the disability tables too. */
  readonly rating?: Pick<Rating, "mortalityMultiple" | "ageShift">;
}

export function lowerCover(cover: DisabilityCover, basis: Basis): Contract {
  checkFields("the cover", cover, ["age", "term", "sex", "rating", ...RIDER_FIELDS]);
  const job = newJob();
  const age = checkNumber("age", cover.age, AGE);
  const term = checkNumber("term", cover.term, TERM, FOR_LIFE);
  const multiple = lowerRating(job, cover.rating, false);
  const interest = lowerBasis(job, basis);
  lowerLives(job, cover, basis.mortality);
  lowerDisabilityBasis(job, basis.disability, cover.sex);
  lowerRider(job, cover, "", [1, 1, 1, 1]);
  job.settings[Setting.riderOnly] = 1;
  return { job, age, multiple, interest, term, premiumTerm: 0 };
}

/**
 * The premiums of one disability benefit. The yearly ones are paid in advance, while active and covered.
 *
 * @example disabilityPremium({ benefit: "lump-sum", age: 30, term: 25, amount: 250e6 }, { ...basis, disability })
 */
export function disabilityPremium(cover: DisabilityCover, basis: Basis): Premiums {
  const { kernel } = run(lowerCover(cover, basis));
  return {
    single: kernel.figure(Figure.riderSingle),
    net: kernel.figure(Figure.riderNet),
    gross: kernel.figure(Figure.riders),
  };
}

/** Net premium reserves for t = 0..n, just before what falls due at t. */
export interface DisabilityReserves {
  readonly active: Float64Array;
  /** For instalments: of a life whose first instalment is due at t. */
  readonly disabled: Float64Array;
}

export function disabilityReserves(cover: DisabilityCover, basis: Basis): DisabilityReserves {
  const contract = lowerCover(cover, basis);
  contract.job.settings[Setting.measure] = Measure.reserve;
  const [active, disabled] = [0, 1].map((state) => {
    contract.job.settings[Setting.disabled] = state;
    const { kernel, years } = run(contract);
    return kernel.column(Column.reserve, years + 1);
  });
  return { active, disabled };
}
