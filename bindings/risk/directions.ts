import { Direction, Setting } from "../../assembly/protocol";
import { checkChoice } from "../input/check";
import { refuseCombination } from "../input/refuse";
import type { Job } from "../kernel/job";
import { EXPENSE_RATES, type ExpenseRate } from "../policy/lower-basis";
import type { Basis } from "../policy/types";

/**
 * What a derivative is taken with respect to: a shift of every rate of `interest` (`interest-twice` for the second
 * derivative), a further multiple of `mortality` at 1, or a shift of one rate of the expense model in every year.
 */
export type Derivative = "interest" | "interest-twice" | "mortality" | ExpenseRate;

const DIRECTIONS: Readonly<Record<Derivative, Direction>> = {
  interest: Direction.interest,
  "interest-twice": Direction.interest,
  mortality: Direction.mortality,
  loading: Direction.loading,
  constant: Direction.constant,
  alpha: Direction.alpha,
  beta: Direction.ofPremium,
  gamma: Direction.gamma,
  gammaPaidUp: Direction.gammaPaidUp,
  perPolicy: Direction.perPolicy,
  perSumAssured: Direction.perSumAssured,
  ofPremium: Direction.ofPremium,
  perClaim: Direction.perClaim,
  perClaimSumAssured: Direction.perClaimSumAssured,
};

export function expenseRatesOf({ expenses }: Partial<Basis>): readonly ExpenseRate[] {
  return expenses ? EXPENSE_RATES[expenses.model] : [];
}

/** Returns the order of the derivative: 0 for none. */
export function lowerDerivative({ settings }: Job, derivative: Derivative | undefined, basis: Basis): number {
  if (derivative === undefined) return 0;
  checkChoice("derivative", derivative, ["interest", "interest-twice", "mortality", ...expenseRatesOf(basis)]);
  if (settings[Setting.floor])
    refuseCombination("floor", "floor is true, but a floored reserve has no derivative at 0: leave one out");
  settings[Setting.direction] = DIRECTIONS[derivative];
  return (settings[Setting.order] = derivative === "interest-twice" ? 2 : 1);
}
