import { KomutasiError, type RowProblem } from "../errors";

const PROBLEMS_SHOWN = 10;
const AT_LEAST = "at least ";

/** One error for all the bad rows. `more` says that the search stopped before the end. */
export function badRows(problems: readonly RowProblem[], more = false): KomutasiError {
  const sorted = [...problems].sort((a, b) => a.row - b.row);
  const rows = new Set(sorted.map(({ row }) => row)).size;
  const lines = sorted.slice(0, PROBLEMS_SHOWN).map(({ row, message }) => `  row ${row}: ${message}`);
  if (sorted.length > PROBLEMS_SHOWN) lines.push(`  and ${sorted.length - PROBLEMS_SHOWN} more`);
  const heading = `${more ? AT_LEAST : ""}${rows} bad ${rows === 1 ? "row" : "rows"}:`;
  return new KomutasiError("bad-rows", sorted[0].column, [heading, ...lines].join("\n"), { problems: sorted });
}

/** Listing every fault of a book that is wrong throughout would take more memory than the book. */
export const MAX_PROBLEMS = 100_000;

/** Works on every part of a book, so that the bad rows of all are reported together. */
export function mapParts<Part, Result>(parts: readonly Part[], work: (part: Part, index: number) => Result): Result[] {
  let problems: readonly RowProblem[] = [];
  const results = parts.map((part, index) => {
    try {
      return work(part, index);
    } catch (error) {
      if (!(error instanceof KomutasiError && error.problems)) throw error;
      problems = problems.concat(error.problems);
      if (error.message.startsWith(AT_LEAST) || problems.length >= MAX_PROBLEMS) throw badRows(problems, true);
    }
  });
  if (problems.length > 0) throw badRows(problems);
  return results as Result[];
}
