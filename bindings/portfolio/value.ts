import { RowColumn, Setting, Total } from "../../assembly/protocol";
import { hasLevelTerms, suitsColumns } from "../grid/plan";
import { checkFields } from "../input/check";
import { lowerMethod } from "../policy/lower-method";
import { checkFinite } from "../policy/run";
import type { Basis, ReserveMethod } from "../policy/types";
import { type Derivative, lowerDerivative } from "../risk/directions";
import { mapParts } from "./bad-rows";
import { type Book, lowerBook, lowerSizeEffects, splitBook } from "./book";
import { portfolioCodes } from "./columns";
import { RowFeed } from "./row-feed";
import type { Portfolio, PortfolioProduct } from "./types";

export interface ValuationOptions {
  readonly method?: ReserveMethod;
  /** Gives 0 in place of a policy's negative reserve. */
  readonly floor?: boolean;
  /** Gives the exact derivatives of the premiums and reserves in place of their values. */
  readonly derivative?: Derivative;
}

/** Each row counts `count` times. */
export interface Totals {
  readonly count: number;
  readonly sumAssured: number;
  readonly net: number;
  readonly gross: number;
  readonly reserve: number;
}

/** One entry a row, for one policy of that row. */
export interface RowValues {
  readonly net: Float64Array;
  readonly gross: Float64Array;
  /** At `duration` + `yearFraction`, unearned premium included; 0 for a policy that has not started. */
  readonly reserve: Float64Array;
}

export interface Valuation extends RowValues {
  readonly totals: Totals & { readonly byProduct: { readonly [product in PortfolioProduct]: Totals } };
}

export function lowerValuation(portfolio: Portfolio, basis: Basis, options: ValuationOptions): Book {
  checkFields("the options", options, ["method", "floor", "derivative"]);
  const book = lowerBook(portfolio, basis);
  const { job } = book;
  lowerMethod(job, options, basis);
  lowerDerivative(job, options.derivative, basis);
  lowerSizeEffects(job);
  job.settings[Setting.withinYears] = Number(book.rows.yearFraction !== undefined);
  job.settings[Setting.level] = Number(
    hasLevelTerms(job) && job.tables.every((table) => suitsColumns(table, job.settings[Setting.curve])),
  );
  return book;
}

export function emptyValues(length: number): RowValues {
  return { net: new Float64Array(length), gross: new Float64Array(length), reserve: new Float64Array(length) };
}

/**
 * Values a part of a book into `out`, from row `at`, and returns its sums with their rounding errors. Unless `fresh`,
 * the columns and cells of the part before are still in the kernel.
 */
export function valuePart(part: Book, out: RowValues, at: number, fresh: boolean, rowsInAll: number): Float64Array {
  const feed = new RowFeed(part);
  const { kernel } = feed;
  if (fresh) kernel.run.startValuation(part.interest, rowsInAll);
  const totals = kernel.totals().fill(0);
  for (let from = 0, rows; from < part.rows.length; from += rows) {
    rows = feed.load(from);
    if (kernel.run.valueRows(rows) > 0) feed.noteFaults(rows, from);
    feed.copy(RowColumn.net, rows, out.net, at + from);
    feed.copy(RowColumn.gross, rows, out.gross, at + from);
    feed.copy(RowColumn.reserve, rows, out.reserve, at + from);
  }
  feed.refuseFaults();
  return totals.slice();
}

/** Neumaier's compensated sum. */
function exactSum(values: Iterable<number>): number {
  let [sum, lost] = [0, 0];
  for (const value of values) {
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

export function mergeTotals(parts: readonly Float64Array[]): Valuation["totals"] {
  const totalsOf = (products: readonly number[]): Totals => {
    const [sumAssured, net, gross, reserve, count] = Array.from({ length: Total.count }, (_, total) => {
      const starts = products.map((product) => product * Total.count + total);
      return exactSum(parts.flatMap((sums) => starts.flatMap((start) => [sums[start], sums[start + sums.length / 2]])));
    });
    checkFinite(net + gross + reserve);
    return { count, sumAssured, net, gross, reserve };
  };
  const byProduct = Object.fromEntries(portfolioCodes.product.map((name, product) => [name, totalsOf([product])]));
  return { ...totalsOf([...portfolioCodes.product.keys()]), byProduct: byProduct as Valuation["totals"]["byProduct"] };
}

/**
 * The premiums and reserve of every policy of a book, and their totals.
 *
 * @example valuePortfolio(book, { mortality: tmi2019, interest: 0.05 }, { method: "commissioners" }).totals.reserve
 */
export function valuePortfolio(portfolio: Portfolio, basis: Basis, options: ValuationOptions = {}): Valuation {
  const book = lowerValuation(portfolio, basis, options);
  const { length } = book.rows;
  const values = emptyValues(length);
  const sums = mapParts(splitBook(book), (part) => valuePart(part, values, part.firstRow, part.firstRow === 0, length));
  return { ...values, totals: mergeTotals(sums) };
}
