import { meaningOfP, SEX_HEADER, sexOfCode } from "../cells/sex";
import { type Cell, isBlank, squash, tidy } from "../cells/text";
import type { KeyedRow } from "./blocks";
import { isFigure } from "./series";

const DURATION_HEADER = /^(?:dur|duration|durasi|policyyear|tahunpolis)$/;
const GROUP_HEADER = /^(?:year|tahun|period|cohort|table|tabel)$/;

export interface Group {
  readonly labels: string[];
  readonly rows: KeyedRow[];
}

/** The columns that sort the rows into several tables, as in a list of age, sex and rate. */
export function groupingColumns(rows: readonly KeyedRow[], headers: ReadonlyMap<number, string>): number[] {
  const keysRepeat = new Set(rows.map(({ key }) => key)).size <= rows.length / 1.5;
  return [...headers.keys()].filter((column) => {
    const header = squash(headers.get(column));
    const cells = rows.map((row) => row.cells[column]).filter((cell) => !isBlank(cell));
    if (cells.length === 0 || !keysRepeat) return cells.length > 0 && SEX_HEADER.test(header);
    if ([SEX_HEADER, DURATION_HEADER, GROUP_HEADER].some((pattern) => pattern.test(header))) return true;
    return !cells.some(isFigure) && !/note|ket|catatan|comment/.test(header);
  });
}

export function groupRows(rows: readonly KeyedRow[], columns: number[], headers: ReadonlyMap<number, string>): Group[] {
  const namers = columns.map((column) => {
    const letterP = meaningOfP(new Set(rows.map(({ cells }) => cells[column] ?? "")));
    const prefix = DURATION_HEADER.test(squash(headers.get(column))) ? "duration " : "";
    return (cell: Cell): string => sexOfCode(cell) ?? ((squash(cell) === "p" && letterP) || prefix + tidy(cell));
  });
  const groups = new Map<string, Group>();
  let labels = columns.map(() => "");
  for (const row of rows) {
    // A blank repeats the label above it, as under a merged cell.
    labels = columns.map((column, k) => (isBlank(row.cells[column]) ? labels[k] : namers[k](row.cells[column])));
    const name = labels.join("\n");
    if (!groups.has(name)) groups.set(name, { labels: labels.filter(Boolean), rows: [] });
    groups.get(name)?.rows.push(row);
  }
  return [...groups.values()];
}
