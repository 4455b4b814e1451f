// The one module that instantiates the kernel and knows its addresses. The rest of the bindings see typed arrays.
import { instantiateSync } from "@assemblyscript/loader";
import * as at from "../../assembly/layout";
import * as limits from "../../assembly/limits";
import {
  type Axis,
  type Column,
  type Flow,
  ProductCode,
  type RowColumn,
  ScheduleId,
  Setting,
  type StepFactor,
  TableField,
  Total,
} from "../../assembly/protocol";
import { KomutasiError } from "../errors";
import { inYear, type Schedule } from "../input/check";
import type { LifeTable, SelectRates } from "../mortality/life-table";
import type { KernelFunctions, ScalarFunctions } from "./exports";
import type { Job } from "./job";
import { kernelModule } from "./module";

const PAGE = 65536;

type Exports = KernelFunctions & ScalarFunctions & { fillBox(address: number, gapsKept: boolean): void };
type ArrayType<View> = new (buffer: ArrayBuffer, offset: number, length: number) => View;

const packedSelectRates = new WeakMap<SelectRates, Float64Array>();

function packSelect(select: SelectRates): Float64Array {
  let packed = packedSelectRates.get(select);
  if (!packed) packedSelectRates.set(select, (packed = Float64Array.from(select.qx.flat(), (q) => q ?? NaN)));
  return packed;
}

/** An instance of the kernel on a memory of its own, which never grows. */
export class Kernel {
  readonly settings: Float64Array;
  readonly #memory: WebAssembly.Memory;
  readonly #heap: Float64Array<ArrayBuffer>;
  readonly #wholeSettings: Int32Array;
  /** The value of each schedule in memory that is the same in every year. */
  readonly #levelSchedules = new Float64Array(ScheduleId.count);
  readonly #builds: Exports[] = [];
  #exports: Exports;

  constructor(memory: WebAssembly.Memory) {
    this.#memory = memory;
    this.#heap = new Float64Array(memory.buffer);
    this.settings = this.#view(at.SETTINGS, Setting.count);
    this.#wholeSettings = new Int32Array(memory.buffer, at.WHOLE_SETTINGS, Setting.count);
    this.#exports = this.#build(true);
  }

  /** The functions of the build that suits the loaded job. */
  get run(): KernelFunctions {
    return this.#exports;
  }

  get scalar(): ScalarFunctions {
    return this.#build(false);
  }

  #build(withLanes: boolean): Exports {
    // To drop the loader: new WebAssembly.Instance(module, imports).exports.

    return (this.#builds[Number(withLanes)] ??= instantiateSync(kernelModule(withLanes), {
      env: { memory: this.#memory },
    }).instance.exports as unknown as Exports);
  }

  #view(address: number, length: number): Float64Array {
    return this.#heap.subarray(address / 8, address / 8 + length);
  }

  // For lists this short a loop, which the engine soon compiles, beats `set`, which leaves it for its runtime.
  #writeSettings(values: readonly number[]): void {
    const settings = this.settings;
    const wholeSettings = this.#wholeSettings;
    for (let k = 0; k < values.length; k++) wholeSettings[k] = settings[k] = values[k];
  }

  /** Writes it out for every year, so that the kernel need not know where it ends. */
  #writeSchedule(id: number, schedule: Schedule): void {
    const start = (at.SCHEDULES + id * at.SCHEDULE_BYTES) / 8;
    const listed = typeof schedule === "number" ? 0 : Math.min(schedule.length, limits.MAX_YEARS);
    for (let year = 0; year < listed; year++) this.#heap[start + year] = inYear(schedule, year);
    this.#heap.fill(inYear(schedule, listed), start + listed, start + at.SCHEDULE_BYTES / 8);
    this.#levelSchedules[id] = typeof schedule === "number" ? schedule : NaN;
  }

  #writeTable(slot: number, { minAge, qx, select }: LifeTable): void {
    const heap = this.#heap;
    const start = (at.TABLES + slot * at.TABLE_BYTES) / 8;
    heap[start + TableField.minAge] = minAge;
    heap[start + TableField.ages] = qx.length;
    heap[start + TableField.selectMinAge] = select?.minAge ?? 0;
    heap[start + TableField.selectAges] = select?.qx.length ?? 0;
    heap[start + TableField.selectPeriod] = select?.qx[0].length ?? 0;
    heap.set(qx, start + TableField.count);
    if (select) heap.set(packSelect(select), start + TableField.count + qx.length);
  }

  load({ settings, schedules, tables, riders }: Job): this {
    const heap = this.#heap;
    this.#exports = this.#build(settings[Setting.order] === 0);
    this.#writeSettings(settings);
    for (let k = 0; k < riders.length; k++) heap[at.RIDERS / 8 + k] = riders[k];
    for (let id = 0; id < schedules.length; id++) {
      if (schedules[id] !== this.#levelSchedules[id]) this.#writeSchedule(id, schedules[id]);
    }
    for (let slot = 0; slot < tables.length; slot++) {
      const table = tables[slot];
      if (table) this.#writeTable(slot, table);
    }
    return this;
  }

  /** A premium of the policy just valued or, by `order`, its derivative. */
  figure(index: number, order = 0): number {
    return this.#heap[(at.FIGURES + index * at.SLOT) / 8 + order];
  }

  setFigure(index: number, value: number): void {
    this.#heap[(at.FIGURES + index * at.SLOT) / 8] = value;
  }

  /** A copy of one column of the worksheet. */
  column(column: Column, length: number, order = 0): Float64Array {
    const heap = this.#heap;
    const start = (at.SHEET + column * at.SLOT) / 8 + order;
    const values = new Float64Array(length);
    for (let t = 0; t < length; t++) values[t] = heap[start + t * (at.SHEET_ROW / 8)];
    return values;
  }

  /** Copies of the commutation columns just reported. One allocation serves them all, as each costs more than its sums. */
  reported(columns: number, length: number): Float64Array[] {
    const stride = at.REPORT_COLUMN / 8;
    const { buffer } = this.#view(at.REPORT, columns * stride).slice();
    return Array.from({ length: columns }, (_, column) => new Float64Array(buffer, column * stride * 8, length));
  }

  /** Copies of the outcomes just listed. */
  outcomes(count: number): { chances: Float64Array; losses: Float64Array } {
    const copy = (address: number): Float64Array => this.#view(address, count).slice();
    return { chances: copy(at.REPORT), losses: copy(at.REPORT + at.MAX_OUTCOMES * 8) };
  }

  setAxis(axis: Axis, values: readonly number[], from: number, length: number): void {
    const start = (at.AXES + axis * at.AXIS_BYTES) / 8;
    const heap = this.#heap;
    heap[start] = length;
    for (let k = 0; k < length; k++) heap[start + 1 + k] = values[from + k];
  }

  /** Whether the kernel can write straight into `out`. */
  holds(out: Float64Array): boolean {
    return out.buffer === this.#heap.buffer && out.byteOffset >= at.SMALL_END;
  }

  /**
   * Fills `cells` of `out` from `offset` on: in place if the kernel holds it, or else through the tile. `sameGaps` says
   * that the box before had its NaNs in the same cells.
   */
  fillBox(out: Float64Array, offset: number, cells: number, sameGaps: boolean): void {
    if (this.holds(out)) return this.#exports.fillBox(out.byteOffset + offset * 8, false);
    this.#exports.fillBox(at.TILE, sameGaps);
    out.set(this.#view(at.TILE, cells), offset);
  }

  // The rest is in the larger memory alone.

  rows<View>(column: RowColumn, type: ArrayType<View>, length: number): View {
    return new type(this.#heap.buffer, at.ROWS + column * at.ROW_COLUMN_BYTES, length);
  }

  /** The sum for each product and total, then the rounding error of each. */
  totals(): Float64Array {
    return this.#view(at.TOTALS, 2 * ProductCode.count * Total.count);
  }

  /** The sum of the flow's two copies. */
  flow(flow: Flow, steps: number): Float64Array {
    const address = at.FLOWS + flow * at.STEP_COLUMN + at.STEP_MARGIN * 8;
    const odd = this.#view(address + at.ODD_FLOWS, steps);
    return this.#view(address, steps).map((even, t) => even + odd[t]);
  }

  stepFactors(factor: StepFactor): Float64Array {
    return this.#view(at.STEP_FACTORS + factor * at.STEP_COLUMN + at.STEP_MARGIN * 8, limits.MAX_STEPS);
  }

  scenarioBlock(): ScenarioBlock {
    return {
      rates: this.#view(at.RATE_PATHS, limits.BLOCK_SCENARIOS * limits.MAX_YEARS),
      shifts: this.#view(at.RATE_SHIFTS, limits.BLOCK_SCENARIOS),
      shocks: this.#view(at.SHOCKS, limits.BLOCK_SHOCKS),
      values: this.#view(at.SCENARIO_VALUES, 2 * limits.BLOCK_SCENARIOS),
      ageResponses: this.#view(at.WORK, limits.MAX_YEARS),
      pathStarts: new Int32Array(this.#heap.buffer, at.PATH_STARTS, limits.BLOCK_SCENARIOS + 1),
      losses: this.#view(at.LOSSES, limits.BLOCK_PATHS),
    };
  }
}

export interface ScenarioBlock {
  readonly rates: Float64Array;
  readonly shifts: Float64Array;
  readonly shocks: Float64Array;
  /** The benefits of a full block of scenarios, then their premiums. */
  readonly values: Float64Array;
  readonly ageResponses: Float64Array;
  readonly pathStarts: Int32Array;
  readonly losses: Float64Array;
}

function fixedMemory(bytes: number, field: string): WebAssembly.Memory {
  const pages = Math.ceil(bytes / PAGE);
  kernelModule(true);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    const size = `${Math.ceil(bytes / 1e6)} MB`;
    throw new KomutasiError(
      "too-large",
      field,
      `${field} needs ${size} of WebAssembly memory, which this engine refused`,
    );
  }
}

let small: Kernel | undefined;
let large: Kernel | undefined;
const holders = new WeakMap<ArrayBufferLike, Kernel>();

export function policyKernel(): Kernel {
  return (small ??= new Kernel(fixedMemory(at.SMALL_END, "the kernel")));
}

/** Its memory is mostly address space: the system backs only the pages that a job touches. */
export function portfolioKernel(): Kernel {
  return (large ??= new Kernel(fixedMemory(at.LARGE_END, "portfolio")));
}

/** An array that a kernel of its own can fill in place. That kernel lives for as long as the array's buffer. */
export function heldArray(cells: number): Float64Array {
  const memory = fixedMemory(at.SMALL_END + cells * 8 + at.SPILL_BYTES, "cells");
  holders.set(memory.buffer, new Kernel(memory));
  return new Float64Array(memory.buffer, at.SMALL_END, cells);
}

export function kernelFor(out: Float64Array): Kernel {
  const holder = holders.get(out.buffer);
  return holder?.holds(out) ? holder : policyKernel();
}
