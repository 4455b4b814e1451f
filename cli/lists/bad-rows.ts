import type { RowProblem } from "komutasi";
import { Refusal } from "../errors/refusal";
import type { Inputs } from "../sources/inputs";
import { sayAndWait } from "../terminal/stderr";

const PROBLEMS_SHOWN = 50;
/** A list that is wrong throughout need not be read to its end. */
const ENOUGH_ROWS = 10_000;

function describe({ row, column, message }: RowProblem): string {
  return `row ${row}, column ${column}: ${message}`;
}

function badRows(count: number): string {
  return `${count} bad ${count === 1 ? "row" : "rows"}`;
}

/** The bad rows of one list: listed as they are skipped, or else kept for one error. */
export class BadRows {
  count = 0;
  readonly #path: string;
  readonly #skips: boolean;
  readonly #first: string[] = [];
  #faults = 0;

  constructor(path: string, skips: boolean) {
    this.#path = path;
    this.#skips = skips;
  }

  /** Whether the run has failed, and goes on only to find the other bad rows. */
  get failed(): boolean {
    return this.count > 0 && !this.#skips;
  }

  /** Takes all the problems of one batch. */
  async add(problems: readonly RowProblem[]): Promise<void> {
    const lines = problems.toSorted((a, b) => a.row - b.row).map(describe);
    this.count += new Set(problems.map(({ row }) => row)).size;
    this.#faults += lines.length;
    this.#first.push(...lines.slice(0, PROBLEMS_SHOWN - this.#first.length));
    if (this.#skips) await sayAndWait(lines.map((line) => `skipped: ${line}`));
    else if (this.count >= ENOUGH_ROWS) this.#refuse(`at least ${badRows(this.count)}`);
  }

  /** `good` is how many rows were valued. */
  finish(good: number, inputs: Inputs): void {
    if (this.count === 0) return;
    if (!this.#skips) this.#refuse(badRows(this.count));
    if (good === 0) throw new Refusal(`${this.#path} has ${badRows(this.count)} and no good one`);
    inputs.tell("warning", `${this.#path}: ${badRows(this.count)} of ${this.count + good} left out.`);
    for (const line of this.#listed()) inputs.state("skipped", line);
  }

  #listed(): string[] {
    const more = this.#faults - this.#first.length;
    return more > 0 ? [...this.#first, `and ${more} more`] : this.#first;
  }

  #refuse(howMany: string): never {
    const advice = "Correct them, or give --skip-bad-rows to list them all and go on without them.";
    throw new Refusal(`${this.#path} has ${howMany}:`, [...this.#listed(), advice]);
  }
}
