import { Figure } from "../../assembly/protocol";
import { KomutasiError } from "../errors";
import { type Kernel, policyKernel } from "../kernel/boundary";
import type { Contract } from "./contract";
import { explainFault } from "./faults";

export interface Valued {
  /** Holds the figures and columns until its next call. */
  readonly kernel: Kernel;
  /** n, cut to the end of the table. */
  readonly years: number;
}

/** Values one policy on the general path. */
export function run(contract: Contract): Valued {
  const { job, age, multiple, interest, term, premiumTerm } = contract;
  const kernel = policyKernel().load(job);
  const years = kernel.run.valuePolicy(age, multiple, interest, term, premiumTerm);
  if (years < 0) throw explainFault(-years, contract);
  checkFinite(kernel.figure(Figure.total));
  return { kernel, years };
}

/** The last guard: input that passed its checks can still have been changed since. */
export function checkFinite(result: number): void {
  if (Number.isFinite(result)) return;
  const advice = "a table's or a portfolio's arrays have probably been changed since they were made; make them again";
  throw new KomutasiError("invalid-value", "input", `the result is ${result}: ${advice}`);
}
