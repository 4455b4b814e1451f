import { show } from "../../input/refuse";
import { filledCells, isEmptyRow, startsLikeTotal } from "../cells/filler";
import { type Cell, isBlank, type Row, tidy } from "../cells/text";
import { type Axis, isFigure, keyOf } from "./series";

export interface KeyedRow {
  readonly index: number;
  readonly key: number;
  readonly cells: Row;
}

/** A run of rows that belong together, under whatever text stands above them. */
export interface Block {
  readonly heading: readonly Row[];
  readonly rows: KeyedRow[];
  readonly warnings: string[];
  fault?: string;
}

/** One table's columns in a sheet. */
export interface Layout {
  readonly axis: Axis;
  readonly keyColumn: number;
  readonly valueColumns: readonly number[];
  /** Names a cell as the user sees it, also where the sheet was turned on its side for reading. */
  readonly place: (row: number, column: number) => string;
}

/** A new block starts where the keys start again after a heading or an empty row. */
export function findBlocks(rows: readonly Row[], layout: Layout): Block[] {
  const blocks: Block[] = [];
  let between: Row[] = [];
  for (const [index, cells] of rows.entries()) {
    let block = blocks.at(-1);
    const key = keyOf(cells[layout.keyColumn]);
    if (Number.isNaN(key) || (!block && isPreamble(cells))) {
      if (block && between.length === 0 && holdsRates(cells, layout, true)) {
        block.warnings.push(`The ${describeKeyless(cells, index, layout)}, so its row is left out.`);
      }
      between.push(cells);
      continue;
    }
    if (!block || (between.length > 0 && key <= block.rows[block.rows.length - 1].key)) {
      blocks.push((block = { heading: between, rows: [], warnings: [] }));
      const above = between.at(-1);
      // A first row whose age is spoilt would otherwise pass for the header.
      if (above && holdsRates(above, layout, false)) {
        block.fault = `the ${describeKeyless(above, index - 1, layout)}: give a number`;
      }
    }
    block.rows.push({ index, key, cells });
    between = [];
  }
  return blocks;
}

/** A lone number, or the row `1 2 3 4` with which printed tables number their columns. */
function isPreamble(cells: Row): boolean {
  const filled = filledCells(cells);
  const numbersColumns = filled.length > 2 && filled.every((cell, k) => tidy(cell) === String(k + 1));
  return numbersColumns || (cells.length === 1 && filled.length === 1);
}

function holdsRates(cells: Row, { keyColumn, valueColumns }: Layout, afterData: boolean): boolean {
  if (isEmptyRow(cells) || cells.some(startsLikeTotal) || tidy(cells[keyColumn]).endsWith(":")) return false;
  const figures = valueColumns.map((column) => cells[column]).filter(isFigure);
  const worded = valueColumns.some((column) => !isBlank(cells[column]) && !isFigure(cells[column]));
  return afterData ? figures.length > 0 : !worded && !figures.every(couldBeHeader);
}

/** A duration or a calendar year. */
function couldBeHeader(cell: Cell): boolean {
  return /^(?:\d\d?|1[89]\d\d|2[01]\d\d)(?:[.,]0)?$/.test(tidy(cell));
}

function describeKeyless(cells: Row, index: number, { axis, keyColumn, place }: Layout): string {
  const cell = cells[keyColumn];
  return `${axis.noun} in ${place(index, keyColumn)} is ${isBlank(cell) ? "blank" : show(cell)}`;
}
