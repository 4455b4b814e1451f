// The worksheet on which policies are valued, and the lives that are on it.
import { FIGURES, LIVES, SHEET, SHEET_ROW, SLOT } from "../layout";
import { read, write } from "../numbers/arithmetic";
import { Fault, Figure } from "../protocol";

// @inline
export function rowOf(year: i32, sheet: usize = SHEET): usize {
  return sheet + year * SHEET_ROW;
}

// @inline
export function get<T>(row: usize, column: i32): T {
  return read<T>(row + column * SLOT);
}

// @inline
export function put<T>(row: usize, column: i32, value: T): void {
  write<T>(row + column * SLOT, value);
}

// @inline
export function figure<T>(name: Figure): T {
  return get<T>(FIGURES, name);
}

// @inline
export function putFigure<T>(name: Figure, value: T): void {
  put<T>(FIGURES, name, value);
}

/** One f64 of a slot. `part` is the lane or, for a jet, the order of the derivative. */
// @inline
export function getPart(row: usize, column: i32, part: i32): f64 {
  return load<f64>(row + column * SLOT + part * 8);
}

/** Sets one lane or, for a jet, the value and the first derivative. */
// @inline
export function putLane<T>(row: usize, column: i32, lane: i32, value: f64, slope: f64 = 0): void {
  const at = row + column * SLOT;
  store<f64>(at + lane * 8, value);
  if (isInteger<T>()) {
    store<f64>(at, slope, 8);
    store<f64>(at, 0, 16);
  }
}

/** How many years of rates a life has, with CLOSED added if nobody outlives them. */
export type Span = i32;
export const CLOSED = 1 << 10;

// @inline
export function yearsOf(span: Span): i32 {
  return span & (CLOSED - 1);
}

/** Whether a policy of so many years can be valued. */
// @inline
export function reaches(span: Span, years: i32): bool {
  return years <= span;
}

/** The life in one lane: what the caller sets, then what valuing it finds. */
@unmanaged
export class Life {
  multiple: f64;
  incidenceMultiple: f64;
  interest: f64;
  age: i32;
  table: i32;
  span: Span;
  incidenceSpan: Span;
  disabledSpan: Span;
  /** The first year whose dependent rates add to more than 1. */
  excessYear: i32;
  /** Whether the disability tables are known to serve every term of the job. */
  servesAllTerms: bool;
  /** The term, cut to the end of the table. */
  years: i32;

  fault: Fault;
}

// @inline
export function life(lane: i32): Life {
  return changetype<Life>(LIVES + lane * 64);
}

/** Keeps the first fault found. */
export function blame(insured: Life, fault: Fault): void {
  if (insured.fault == Fault.none) insured.fault = fault;
}
