import { KomutasiError, type RowProblem } from "../../errors";
import { show } from "../../input/refuse";
import { obeys } from "../../input/rules";
import { COLUMN_NAMES } from "../../portfolio/columns";
import { portfolio } from "../../portfolio/portfolio";
import type { Portfolio, PortfolioInput } from "../../portfolio/types";
import { isBlank, type Row } from "../cells/text";
import { WHOLE_LIFE } from "./coded-cells";
import type { ColumnReader } from "./column-readers";
import { type Complain, deriveColumns, type Values } from "./derive";
import type { PolicyField } from "./fields";
import type { Header } from "./header";
import type { Settings } from "./options";
import type { PolicyRows } from "./survey";

/** A column of the file as it was written, ready to go into a sheet of results. */
export interface SourceColumn {
  readonly header: string;
  /** One for each policy. */
  readonly values: readonly string[];
}

export interface Batch extends Portfolio {
  /** The row of each policy, as a spreadsheet numbers it. */
  readonly rows: Uint32Array;
  /** All the file's columns, identifiers and unknown ones included. */
  readonly source: readonly SourceColumn[];
  /** The faults of the rows left out. One row may have several. */
  readonly skipped: readonly RowProblem[];
}

/** How to read every row of one list. */
export interface Plan {
  readonly header: Header;
  readonly readers: readonly ColumnReader[];
  readonly settings: Settings;
}

/** Where the file has no column for a field, the one that it comes from. */
const ORIGINS: Partial<Record<string, readonly PolicyField[]>> = {
  duration: ["issueDate"],
  yearFraction: ["duration"],
  premiumTerm: ["term", "maturityDate"],
  term: ["maturityDate", "product"],
};

export function readBatch({ rows, numbers }: PolicyRows, plan: Plan): Batch {
  const { header, readers, settings } = plan;
  const skipped: RowProblem[] = [];
  const bad = new Uint8Array(rows.length);
  const report = (position: number, column: string, message: string): void => {
    bad[position] = 1;
    skipped.push({ row: numbers[position], column, message });
  };
  const complain: Complain = (position, field, advice) => {
    const { label = field, index = -1 } = readers.find((reader) => reader.field === field) ?? {};
    const cell = rows[position][index];
    report(position, label, `${label} is ${isBlank(cell) ? "blank" : show(cell)}: ${advice}`);
  };

  const width = header.cells.length;
  for (let k = 0; k < rows.length; k++) {
    if (rows[k].length <= width || rows[k].slice(width).every(isBlank)) continue;
    const message = `it has ${rows[k].length} cells under ${width} headers: put quotes around a cell that holds the separator`;
    report(k, header.labels[width - 1], message);
  }
  const values: Values = {};
  const products = (): Float64Array | number | undefined => values.product ?? settings.defaults.product;
  for (const reader of [...readers].sort((a, b) => Number(b.field === "product") - Number(a.field === "product"))) {
    const hasTerm = reader.field === "term" || reader.field === "maturityDate";
    values[reader.field] = readColumn(rows, reader, hasTerm ? products() : undefined, complain);
  }
  deriveColumns(values, rows.length, readers, settings, complain);

  // The checks between columns are the core's own. It throws them together, so the rest is built again without them.
  for (;;) {
    const kept = goodPositions(bad);
    try {
      const book = portfolio(inputOf(values, kept, settings));
      const source = sourceOf(rows, kept, header);
      return { ...book, rows: kept.map((k) => numbers[k]), source, skipped: skipped.sort((a, b) => a.row - b.row) };
    } catch (error) {
      if (!(error instanceof KomutasiError) || !error.problems) throw error;
      for (const { row, column, message } of error.problems) {
        const origins = [column, ...(ORIGINS[column] ?? [])];
        const origin = origins.map((field) => readers.find((reader) => reader.field === field)).find(Boolean);
        report(kept[row], origin?.label ?? column, message);
      }
    }
  }
}

/** `products` is given for a column that whole-life rows do without. */
function readColumn(
  rows: readonly Row[],
  { field, index, read, rule, blank }: ColumnReader,
  products: Float64Array | number | undefined,
  complain: Complain,
): Float64Array {
  const column = new Float64Array(rows.length);
  for (let k = 0; k < rows.length; k++) {
    if ((typeof products === "object" ? products[k] : products) === WHOLE_LIFE) continue;
    const cell = rows[k][index];
    const value = isBlank(cell) ? blank : read(cell);
    column[k] = obeys(value, rule) ? value : NaN;
    if (Number.isNaN(column[k])) complain(k, field, rule.advice);
  }
  return column;
}

function goodPositions(bad: Uint8Array): Uint32Array {
  const positions = new Uint32Array(bad.length);
  let count = 0;
  for (let k = 0; k < bad.length; k++) if (!bad[k]) positions[count++] = k;
  return positions.subarray(0, count);
}

function inputOf(values: Values, kept: Uint32Array, { defaults }: Settings): PortfolioInput {
  const columns = COLUMN_NAMES.map((name) => {
    const column = values[name];
    const complete = !column || column.length === kept.length;
    return [name, complete ? (column ?? defaults[name]) : Float64Array.from(kept, (k) => column[k])];
  });
  return { ...Object.fromEntries(columns), length: kept.length };
}

function sourceOf(rows: readonly Row[], kept: Uint32Array, { cells }: Header): SourceColumn[] {
  return cells.map((header, index) => {
    const values = new Array<string>(kept.length);
    for (let k = 0; k < kept.length; k++) {
      const cell = rows[kept[k]][index] ?? "";
      values[k] = typeof cell === "string" ? cell : String(cell);
    }
    return { header, values };
  });
}
