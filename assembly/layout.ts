// Where everything is in the kernel's memory, in bytes. Memory never grows, so no view of it is ever detached.
// This file is both AssemblyScript and TypeScript; of the bindings, only the boundary module reads it.
import {
  BLOCK_PATHS,
  BLOCK_SCENARIOS,
  BLOCK_SHOCKS,
  GROUP_ROWS,
  MAX_AGE,
  MAX_EXTENT,
  MAX_RIDERS,
  MAX_SELECT_PERIOD,
  MAX_STEPS,
  MAX_YEARS,
  TILE_CELLS,
  TILE_ROWS,
} from "./limits";
import {
  Axis,
  Column,
  Figure,
  Flow,
  ProductCode,
  RowColumn,
  ScheduleId,
  StepFactor,
  TableSlot,
  Total,
} from "./protocol";

/** One number of the worksheet: two lanes, or a value and two derivatives. */
export const SLOT = 32;
export const SHEET_ROW = Column.count * SLOT;
const SHEET_BYTES = (MAX_YEARS + 2) * SHEET_ROW;

export const SCHEDULE_BYTES = (MAX_YEARS + 8) * 8;
export const TABLE_BYTES = (8 + (MAX_AGE + 2) * (MAX_SELECT_PERIOD + 1)) * 8;
/** The length of the axis, then its values. The spare part keeps the axes in different cache sets. */
export const AXIS_BYTES = MAX_EXTENT * 8 + 320;
export const REPORT_COLUMN = MAX_YEARS * 8;
export const MAX_OUTCOMES = 12 * MAX_YEARS + 8;
export const ROW_COLUMN_BYTES = TILE_ROWS * 8 + 192;
/** A policy year that is under way at the valuation date begins before step 0. */
export const STEP_MARGIN = 16;
export const STEP_COLUMN = (MAX_STEPS + 2 * STEP_MARGIN) * 8;

// Policies and grids. The compiler's own constants lie below SETTINGS.
export const SETTINGS = 16384;
/** The same again, as 32-bit integers. */
export const WHOLE_SETTINGS = SETTINGS + 640;
export const RIDERS = SETTINGS + 1024;
export const FIGURES = RIDERS + 512;
export const LIVES = FIGURES + (Figure.count + 3 * MAX_RIDERS + 1) * SLOT;
export const SCHEDULES = LIVES + 256;
export const TABLES = SCHEDULES + ScheduleId.count * SCHEDULE_BYTES;
export const SHEET = TABLES + TableSlot.count * TABLE_BYTES;
export const SPARE_SHEET = SHEET + SHEET_BYTES;
export const INTEREST_SHEET = SPARE_SHEET + SHEET_BYTES;
export const AXES = INTEREST_SHEET + SHEET_BYTES;
export const LEVEL_COLUMNS = AXES + Axis.count * AXIS_BYTES;
export const LEVEL_RUNS = LEVEL_COLUMNS + 65536;
export const AGE_OFFSETS = LEVEL_RUNS + 16384;
export const TERM_OFFSETS = AGE_OFFSETS + MAX_EXTENT * 4;
export const POLICY_YEARS = TERM_OFFSETS + MAX_EXTENT * 8;
/** Columns by age or by outcome that the bindings copy out. */
export const REPORT = POLICY_YEARS + MAX_EXTENT * 8;
/** Large arrays start 16 bytes into a page. Copying is a third faster from the same alignment, half a page apart. */
export const TILE = ((REPORT + 2 * MAX_OUTCOMES * 8) | 4095) + 1 + 2064;
/** A box may touch so much after its last cell. It leaves it as it was. */
export const SPILL_BYTES = 24;
export const JETS = TILE + TILE_CELLS * 8 + 48;
export const JET_BYTES = 65536 * 24;
export const SMALL_END = 7 * 1048576;

// Portfolios, projections and scenarios: only an instance with the larger memory runs these.
export const MAX_CELLS = 1 << 17;
export const MAX_LIFE_GROUPS = 1 << 13;
export const CELL_BYTES = 64;
export const CELLS = SMALL_END;
export const CELL_SLOTS = CELLS + MAX_CELLS * CELL_BYTES;
export const CELL_PRICES = CELL_SLOTS + 2 * MAX_CELLS * 4;
export const LIFE_GROUPS = CELL_PRICES + MAX_CELLS * 16;
export const LIFE_GROUP_SLOTS = LIFE_GROUPS + MAX_LIFE_GROUPS * CELL_BYTES;
export const ROWS = LIFE_GROUP_SLOTS + 2 * MAX_LIFE_GROUPS * 4;
export const TOTALS = ROWS + RowColumn.count * ROW_COLUMN_BYTES;
export const TOTAL_ERRORS = ProductCode.count * Total.count * 8;
/** For each row of a group: its cell, or the next row of its cell; its amounts. */
export const ROW_LINKS = TOTALS + 1024;
export const ROW_AMOUNTS = ROW_LINKS + GROUP_ROWS * 4;
export const FLOWS = ROW_AMOUNTS + GROUP_ROWS * 16;
export const ODD_FLOWS = Flow.count * STEP_COLUMN + 8;
export const STEP_FACTORS = FLOWS + 2 * Flow.count * STEP_COLUMN;
export const WORK = STEP_FACTORS + StepFactor.count * STEP_COLUMN;
export const RATE_PATHS = WORK + 65536;
export const RATE_SHIFTS = RATE_PATHS + BLOCK_SCENARIOS * MAX_YEARS * 8;
export const SHOCKS = RATE_SHIFTS + BLOCK_SCENARIOS * 8;
export const SHOCKS_BY_YEAR = SHOCKS + BLOCK_SHOCKS * 8;
export const SCENARIO_FACTORS = SHOCKS_BY_YEAR + 2 * BLOCK_SHOCKS * 8;
export const SCENARIO_VALUES = SCENARIO_FACTORS + 10 * (BLOCK_SCENARIOS + 8) * MAX_YEARS * 8;
export const PATH_STARTS = SCENARIO_VALUES + 2 * BLOCK_SCENARIOS * 8;
export const LOSSES = PATH_STARTS + (BLOCK_SCENARIOS + 8) * 8;
export const RANDOM_WORDS = LOSSES + BLOCK_PATHS * 8;
/** Reserves by duration for each cell. */
export const RESERVE_STORE = RANDOM_WORDS + (BLOCK_PATHS + 32) * 4;
export const RESERVE_STORE_BYTES = 48 * 1048576;
/** Whichever job is running: present values by cell, cash flows by life group, or sampling tables. */
export const JOB_STORE = RESERVE_STORE + RESERVE_STORE_BYTES;
export const LARGE_END = JOB_STORE + 32 * 1048576;
