import {
  type Basis,
  KomutasiError,
  type Portfolio,
  type ReserveMethod,
  type RowProblem,
  type Valuation,
} from "komutasi";
import { valuePortfolio, type WorkerOptions } from "komutasi/parallel";
import type { PolicyList } from "../files/jobs";

export interface ValuedList extends PolicyList {
  readonly valuation: Valuation;
}

/** Moves policies from the book to `skipped`, under their row numbers in the file. */
function without(list: PolicyList, problems: readonly RowProblem[]): PolicyList {
  const isBad = new Uint8Array(list.book.length);
  for (const { row } of problems) isBad[row] = 1;
  const length = list.book.length - new Set(problems.map(({ row }) => row)).size;
  // A loop, since `filter` would hold up the page for a second on a million rows.
  const kept = (column: Uint32Array): Uint32Array => {
    const copy = column.slice(0, length);
    for (let from = 0, to = 0; to < length; from++) if (!isBad[from]) copy[to++] = column[from];
    return copy;
  };
  const rows = kept(list.rows);
  const columns = Object.entries(list.book).map(([name, column]) => [
    name,
    ArrayBuffer.isView(column) ? kept(column as Uint32Array) : column,
  ]);
  const skipped = [...list.skipped, ...problems.map((problem) => ({ ...problem, row: list.rows[problem.row] }))];
  return {
    ...list,
    book: { ...Object.fromEntries(columns), length } as Portfolio,
    rows,
    skipped: skipped.sort((a, b) => a.row - b.row),
  };
}

/** A row that reads well may still not fit the basis, as an age past the table does. It joins the bad rows. */
export async function valueList(
  list: PolicyList,
  basis: Basis,
  options: WorkerOptions & { readonly method: ReserveMethod },
): Promise<ValuedList> {
  try {
    return { ...list, valuation: await valuePortfolio(list.book, basis, options) };
  } catch (error) {
    if (!(error instanceof KomutasiError && error.problems?.length)) throw error;
    return valueList(without(list, error.problems), basis, options);
  }
}
