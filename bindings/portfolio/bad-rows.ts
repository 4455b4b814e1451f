import { KomutasiError, type RowProblem } from "../errors";

const PROBLEMS_SHOWN = 10;

/** One error for all the bad rows. `more` says that the search stopped before the end. */
export function badRows(problems: readonly RowProblem[], more = false): KomutasiError {
  const sorted = [...problems].sort((a, b) => a.row - b.row);
  const rows = new Set(sorted.map(({ row }) => row)).size;
  const lines = sorted.slice(0, PROBLEMS_SHOWN).map(({ row, message }) => `  row ${row}: ${message}`);
  if (sorted.length > PROBLEMS_SHOWN) lines.push(`  and ${sorted.length - PROBLEMS_SHOWN} more`);
  const heading = `${more ? "at least " : ""}${rows} bad ${rows === 1 ? "row" : "rows"}:`;
  return new KomutasiError("bad-rows", sorted[0].column, [heading, ...lines].join("\n"), { problems: sorted });
}

/** Listing every fault of a book that is wrong throughout would take more memory than the book. */
export const MAX_PROBLEMS = 100_000;
