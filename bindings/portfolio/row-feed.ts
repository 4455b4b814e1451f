import { FOR_LIFE, GROUP_ROWS, TILE_ROWS } from "../../assembly/limits";
import { Fault, RowColumn, Setting, SexCode, TableSlot } from "../../assembly/protocol";
import type { RowProblem } from "../errors";
import { type Kernel, portfolioKernel } from "../kernel/boundary";
import { explainFault } from "../policy/faults";
import { badRows, MAX_PROBLEMS } from "./bad-rows";
import type { Book } from "./book";
import { type ColumnArray, COLUMN_NAMES, COLUMNS } from "./columns";

type TileType = new (buffer: ArrayBuffer, offset: number, length: number) => ColumnArray;

/** Passes a book's rows through the kernel a tile at a time, and gathers the faults that it finds. */
export class RowFeed {
  readonly kernel: Kernel;
  readonly #book: Book;
  readonly #columns: [source: ColumnArray, tile: ColumnArray][] = [];
  readonly #problems: RowProblem[] = [];

  constructor(book: Book) {
    this.#book = book;
    this.kernel = portfolioKernel().load(book.job);
    // The columns are declared in the order of `RowColumn`.
    COLUMN_NAMES.forEach((name, column) => {
      const tile = this.kernel.rows(column, COLUMNS[name].type as unknown as TileType, TILE_ROWS);
      const source = book.rows[name];
      if (source) this.#columns.push([source, tile]);
      else tile.fill(COLUMNS[name].fallback ?? 0, 0, book.rows.length);
    });
  }

  /** Loads the tile that begins at row `from`, and returns how many rows it has. */
  load(from: number): number {
    const to = Math.min(from + TILE_ROWS, this.#book.rows.length);
    for (const [source, tile] of this.#columns) tile.set(source.subarray(from, to));
    return to - from;
  }

  /** Copies one of the tile's outputs to `out`, at row `from`. */
  copy(column: RowColumn, rows: number, out: Float64Array, from: number): void {
    out.set(this.kernel.rows(column, Float64Array, rows), from);
  }

  /** Loads tiles from row `from` on for as long as the kernel has room to group them. Returns the row after the last. */
  loadGroup(
    from: number,
    hasRoom: (rowsSoFar: number) => unknown,
    group: (rows: number, offset: number) => void,
  ): number {
    let at = from;
    while (at < this.#book.rows.length && at - from < GROUP_ROWS && hasRoom(at - from)) {
      const rows = this.load(at);
      group(rows, at - from);
      at += rows;
    }
    return at;
  }

  /** Records the faults that the kernel has marked in the tile. */
  noteFaults(rows: number, from: number): void {
    this.kernel.rows(RowColumn.years, Int16Array, rows).forEach((years, k) => {
      if (years < 0 && this.#problems.push(this.#explain(-years, from + k)) >= MAX_PROBLEMS / 10)
        throw badRows(this.#problems, true);
    });
  }

  refuseFaults(): void {
    if (this.#problems.length > 0) throw badRows(this.#problems);
  }

  #explain(fault: Fault, row: number): RowProblem {
    const { job, rows, firstRow } = this.#book;
    // The explanation looks in the men's slots.
    const tables = rows.sex[row] === SexCode.female ? job.tables.slice(TableSlot.second) : job.tables;
    const settings = job.settings.with(Setting.ageShift, rows.ageShift?.[row] ?? 0);
    const terms = { age: rows.age[row], term: rows.term[row] || FOR_LIFE, premiumTerm: rows.premiumTerm[row] };
    const { field, message } = explainFault(fault, {
      job: { ...job, settings, tables },
      multiple: 1,
      interest: 0,
      ...terms,
    });
    return { row: firstRow + row, column: field, message };
  }
}
