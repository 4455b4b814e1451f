import { filledCells, isEmptyRow } from "../cells/filler";
import { isBlank, type Row, tidy } from "../cells/text";
import type { Layout } from "./blocks";
import { namesAxis } from "./series";

const MAX_HEADER_ROWS = 3;

export interface Heading {
  readonly titles: string[];
  readonly headers: Row[];
}

/** Parts the rows above a block into the column headers, which come last, and the titles. */
export function readHeading(rows: readonly Row[], { keyColumn, valueColumns }: Layout): Heading {
  const isHeader = (row: Row, index: number): boolean => {
    const filled = filledCells(row);
    if (isEmptyRow(row) || /:$|^sep=/.test(tidy(filled[0]))) return false;
    const overValues = valueColumns.some((column) => !isBlank(row[column]));
    // Over tables that stand side by side, each name may start above the ages.
    return filled.length > 1 ? overValues || !isBlank(row[keyColumn]) : overValues && index === rows.length - 1;
  };
  const end = rows.findLastIndex(isHeader) + 1;
  let start = end;
  while (start > 0 && end - start < MAX_HEADER_ROWS && isHeader(rows[start - 1], start - 1)) start--;
  const titles = [...rows.slice(0, start), ...rows.slice(end)]
    .filter((row) => !isEmptyRow(row))
    .map((row) => filledCells(row).map(tidy).join(" "))
    .filter((title) => !/^(?:sep=|```)/.test(title));
  return { titles, headers: rows.slice(start, end) };
}

/** A column's headers from the top down. An upper header reaches to the right, as a merged cell does. */
export function labelsOf(headers: readonly Row[], column: number, { axis, keyColumn }: Layout): string[] {
  const leftEdge = keyColumn < column ? keyColumn : 0;
  return headers
    .map((row, level) => {
      if (!isBlank(row[column]) || level === headers.length - 1) return tidy(row[column]);
      const spanning = tidy(row.slice(leftEdge, column).findLast((cell) => !isBlank(cell)));
      return namesAxis(spanning, axis) ? "" : spanning;
    })
    .filter((label) => label !== "");
}
