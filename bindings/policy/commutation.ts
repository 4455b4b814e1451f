import { LifeColumn, Setting, TableSlot } from "../../assembly/protocol";
import { checkFields, checkNumber } from "../input/check";
import { refuseCombination } from "../input/refuse";
import { policyKernel } from "../kernel/boundary";
import { type Job, newJob } from "../kernel/job";
import { type LifeTable, LIVES, RADIX, type Sex } from "../mortality/life-table";
import { lowerBasis } from "./lower-basis";
import { lowerLives } from "./lower-parts";
import type { Basis } from "./types";

export interface ColumnOptions {
  /** l at the first age. */
  readonly radix?: number;
  /** Needed when the basis has a table for each sex. */
  readonly sex?: Sex;
}

/** By `age − minAge`, on the ultimate rates. The sums of an open table stop at its last age. */
export interface Commutation {
  readonly minAge: number;
  readonly l: Float64Array;
  readonly d: Float64Array;
  /** vˣ l_x */
  readonly D: Float64Array;
  readonly N: Float64Array;
  readonly S: Float64Array;
  /** vˣ⁺¹ d_x */
  readonly C: Float64Array;
  readonly M: Float64Array;
  readonly R: Float64Array;
  /** C̄, for claims at mid-year. */
  readonly CBar: Float64Array;
  readonly MBar: Float64Array;
  readonly RBar: Float64Array;
}

export function lowerForColumns(basis: Basis, options: ColumnOptions): { job: Job; interest: number; radix: number } {
  checkFields("the options", options, ["radix", "sex"]);
  const job = newJob();
  const interest = lowerBasis(job, basis);
  if (job.settings[Setting.curve])
    refuseCombination("interest", "interest is a curve, but commutation columns need one rate");
  lowerLives(job, { sex: options.sex }, basis.mortality);
  return { job, interest, radix: checkNumber("radix", options.radix, LIVES, RADIX) };
}

/**
 * The nine commutation columns, with l and d.
 *
 * @example commutation({ mortality: tmi1999.male, interest: 0.05 }).D[35] // 17412.4
 */
export function commutation(basis: Basis, options: ColumnOptions = {}): Commutation {
  const { job, interest, radix } = lowerForColumns(basis, options);
  const { minAge, qx } = job.tables[TableSlot.first] as LifeTable;
  const kernel = policyKernel().load(job);
  kernel.scalar.lifeColumns(TableSlot.first, interest, radix);
  const [l, d, D, N, S, C, M, R, CBar, MBar, RBar] = kernel.reported(LifeColumn.count, qx.length);
  return { minAge, l, d, D, N, S, C, M, R, CBar, MBar, RBar };
}
