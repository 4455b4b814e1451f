// The tile of portfolio rows that the bindings loaded.
import { ROW_COLUMN_BYTES, ROWS } from "../layout";
import { FOR_LIFE } from "../limits";
import { RowColumn } from "../protocol";

// @inline
export function byteOf(column: RowColumn, row: i32): i32 {
  return load<u8>(ROWS + column * ROW_COLUMN_BYTES + row);
}

// @inline
export function numberOf(column: RowColumn, row: i32): f64 {
  return load<f64>(ROWS + column * ROW_COLUMN_BYTES + row * 8);
}

// @inline
export function putNumber(column: RowColumn, row: i32, value: f64): void {
  store<f64>(ROWS + column * ROW_COLUMN_BYTES + row * 8, value);
}

// @inline
export function durationOf(row: i32): i32 {
  return load<i16>(ROWS + RowColumn.duration * ROW_COLUMN_BYTES + row * 2);
}

/** The age at which rates are looked up; 255, which no table has, if it is out of range. */
// @inline
export function ratedAgeOf(row: i32): i32 {
  return min<u32>(byteOf(RowColumn.age, row) + <i8>byteOf(RowColumn.ageShift, row), 255);
}

// @inline
export function termOf(row: i32): i32 {
  const term = byteOf(RowColumn.term, row);
  return term == 0 ? FOR_LIFE : term;
}

/** The policy's years, or minus its `Fault`. */
// @inline
export function yearsOfRow(row: i32): i32 {
  return load<i16>(ROWS + RowColumn.years * ROW_COLUMN_BYTES + row * 2);
}

// @inline
export function putYears(row: i32, years: i32): void {
  store<i16>(ROWS + RowColumn.years * ROW_COLUMN_BYTES + row * 2, years);
}
