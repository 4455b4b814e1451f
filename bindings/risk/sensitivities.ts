import { Column, Figure } from "../../assembly/protocol";
import { checkFields } from "../input/check";
import { lowerPolicy } from "../policy/contract";
import type { ExpenseRate } from "../policy/lower-basis";
import { lowerMethod, METHOD_FIELDS, type MethodOptions } from "../policy/lower-method";
import type { Premiums } from "../policy/premium";
import { run } from "../policy/run";
import type { Basis, Policy } from "../policy/types";
import { isPortfolio } from "../portfolio/book";
import type { Portfolio } from "../portfolio/types";
import { valuePortfolio } from "../portfolio/value";
import { type Derivative, expenseRatesOf, lowerDerivative } from "./directions";

export interface PolicyFigures extends Premiums {
  /** For t = 0..n. */
  readonly reserves: Float64Array;
}

/** A portfolio's totals. */
export interface PortfolioFigures {
  readonly net: number;
  readonly gross: number;
  readonly reserve: number;
}

/** The premium is priced again along with the reserve. To hold it fixed, use `stress`. */
export interface Sensitivities<Figures> {
  /** d/di. A curve moves in parallel. */
  readonly interest: Figures;
  /** d/dk at k = 1, for a further multiple k of mortality. */
  readonly mortality: Figures;
  /** For each rate of the basis's expense model. */
  readonly expenses: { readonly [rate in ExpenseRate]?: Figures };
  /** Modified duration, −(d/di) / value; 0 where the value is 0. */
  readonly duration: Figures;
  /** (d²/di²) / value */
  readonly convexity: Figures;
}

function policyFigures(policy: Policy, basis: Basis, options: MethodOptions, derivative?: Derivative): PolicyFigures {
  const contract = lowerPolicy(policy, basis);
  const { alive = policy.secondLife?.status === "last-survivor" ? "both" : undefined } = options;
  lowerMethod(contract.job, { ...options, alive }, basis);
  const order = lowerDerivative(contract.job, derivative, basis);
  const { kernel, years } = run(contract);
  const [single, net, gross] = [Figure.single, Figure.net, Figure.gross].map((figure) => kernel.figure(figure, order));
  return { single, net, gross, reserves: kernel.column(Column.reserve, years + 1, order) };
}

function relative<Figures extends object>(changes: Figures, values: Figures, sign: number): Figures {
  const ratio = (change: number, value: number): number => (value === 0 ? 0 : (sign * change) / value + 0);
  const entries = Object.entries(changes).map(([name, change]: [string, number | Float64Array]) => {
    const value = values[name as keyof Figures];
    return [
      name,
      typeof change === "number"
        ? ratio(change, value as number)
        : change.map((each, t) => ratio(each, (value as Float64Array)[t])),
    ];
  });
  return Object.fromEntries(entries);
}

/**
 * Exact derivatives of a policy's premiums and reserves, or of a portfolio's totals. Grids take a `derivative` option.
 *
 * @example sensitivities(policy, basis).interest.net * 0.0001 // the change in the net premium for a basis point
 */
export function sensitivities(policy: Policy, basis: Basis, options?: MethodOptions): Sensitivities<PolicyFigures>;
export function sensitivities(
  portfolio: Portfolio,
  basis: Basis,
  options?: Pick<MethodOptions, "method">,
): Sensitivities<PortfolioFigures>;
export function sensitivities(
  subject: Policy | Portfolio,
  basis: Basis,
  options: MethodOptions = {},
): Sensitivities<PolicyFigures | PortfolioFigures> {
  checkFields("the options", options, METHOD_FIELDS);
  const figures = (derivative?: Derivative): PolicyFigures | PortfolioFigures => {
    if (!isPortfolio(subject)) return policyFigures(subject, basis, options, derivative);
    const { net, gross, reserve } = valuePortfolio(subject, basis, { ...options, derivative }).totals;
    return { net, gross, reserve };
  };
  const values = figures();
  const interest = figures("interest");
  return {
    interest,
    mortality: figures("mortality"),
    expenses: Object.fromEntries(expenseRatesOf(basis).map((rate) => [rate, figures(rate)])),
    duration: relative(interest, values, -1),
    convexity: relative(figures("interest-twice"), values, 1),
  };
}
