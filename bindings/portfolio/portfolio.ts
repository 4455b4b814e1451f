import type { RowProblem } from "../errors";
import { checkFields, checkNumber } from "../input/check";
import { complaint, isList, refuse, refuseSize } from "../input/refuse";
import { obeys, wholeBetween } from "../input/rules";
import { FREQUENCIES } from "../policy/choices";
import { badRows, MAX_PROBLEMS } from "./bad-rows";
import { type ColumnArray, type ColumnName, COLUMN_NAMES, COLUMNS, MAX_ROWS, portfolioCodes } from "./columns";
import type { Portfolio, PortfolioInput } from "./types";

const WHOLE_LIFE = portfolioCodes.product.indexOf("whole-life");

/**
 * A book of policies as columns of typed arrays. Bad rows are reported together, in the error's `problems`.
 *
 * @example portfolio({ product: "endowment", age: [30, 45], term: 20, sumAssured: [1e8, 5e7], duration: [3, 12] })
 */
export function portfolio(input: PortfolioInput): Portfolio {
  checkFields("the portfolio", input, [...COLUMN_NAMES, "features", "length"]);
  const length = countRows(input);
  const problems: RowProblem[] = [];
  const complain: Complain = (row, column, value, advice) => {
    if (problems.push({ row, column, message: complaint(column, value, advice) }) >= MAX_PROBLEMS) {
      throw badRows(problems, true);
    }
  };

  const columns: Partial<Record<ColumnName, ColumnArray>> = {};
  for (const name of COLUMN_NAMES) {
    if (input[name] === undefined && COLUMNS[name].optional) continue;
    columns[name] = readColumn(name, input[name], length, columns.product, complain);
  }
  const book = { length, ...columns, ...(input.features !== undefined && { features: input.features }) } as Portfolio;
  checkAcrossColumns(book, new Set(problems.map(({ row }) => row)), complain);
  if (problems.length > 0) throw badRows(problems);
  return book;
}

type Complain = (row: number, column: ColumnName, value: unknown, advice: string) => void;

function countRows(input: PortfolioInput): number {
  const lists = COLUMN_NAMES.filter((name) => isList(input[name]));
  const lengthOf = (name: ColumnName): number => (input[name] as ArrayLike<unknown>).length;
  const length = checkNumber("length", input.length, wholeBetween(0, MAX_ROWS), lists[0] ? lengthOf(lists[0]) : 1);
  if (length > MAX_ROWS) refuseSize(lists[0], `${lists[0]} has ${length} rows: a portfolio holds at most ${MAX_ROWS}`);
  const uneven = lists.find((name) => lengthOf(name) !== length);
  if (uneven) refuse(uneven, input[uneven], `give ${length} values, one a row, or one value for all`);
  return length;
}

function readColumn(
  name: ColumnName,
  given: unknown,
  length: number,
  product: ColumnArray | undefined,
  complain: Complain,
): ColumnArray {
  const { type, rule, fallback, names } = COLUMNS[name];
  const decode = (value: unknown): unknown => (names && typeof value === "string" ? names.indexOf(value) : value);
  const column = new type(length);
  if (!isList(given) && name !== "term") {
    const value = decode(given ?? fallback);
    return obeys(value, rule) ? column.fill(value) : refuse(name, given, rule.advice);
  }
  const list = isList(given) ? given : undefined;
  for (let row = 0; row < length; row++) {
    if (name === "term" && product?.[row] === WHOLE_LIFE) continue;
    const entry = (list ? list[row] : given) ?? fallback;
    const value = decode(entry);
    if (obeys(value, rule)) column[row] = value;
    else complain(row, name, entry, rule.advice);
  }
  return column;
}

function checkAcrossColumns(book: Portfolio, alreadyBad: ReadonlySet<number>, complain: Complain): void {
  const { term, premiumTerm, duration, yearFraction, frequency } = book;
  for (let row = 0; row < book.length; row++) {
    if (alreadyBad.size > 0 && alreadyBad.has(row)) continue;
    if (frequency && !(FREQUENCIES as readonly number[]).includes(frequency[row])) {
      complain(row, "frequency", frequency[row], COLUMNS.frequency.rule.advice);
    }
    if (term[row] === 0) continue;
    premiumTerm[row] ||= term[row];
    if (premiumTerm[row] > term[row]) complain(row, "premiumTerm", premiumTerm[row], `the term is only ${term[row]}`);
    const elapsed = duration[row] + (yearFraction?.[row] ?? 0);
    if (elapsed > term[row]) complain(row, "duration", +elapsed.toFixed(4), `the term of ${term[row]} years has ended`);
  }
}
