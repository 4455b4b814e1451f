// A box is the part of a grid that one call fills: one table, and a run of values on each other axis.
import { toWhole } from "../job";
import { AXES, AXIS_BYTES } from "../layout";
import { Life } from "../policy/sheet";
import { Axis } from "../protocol";

// @inline
export function extent(axis: Axis): i32 {
  return toWhole(load<f64>(AXES + axis * AXIS_BYTES));
}

// @inline
export function valueOn(axis: Axis, index: i32): f64 {
  return load<f64>(AXES + axis * AXIS_BYTES + 8 + index * 8);
}

// @inline
export function wholeOn(axis: Axis, index: i32): i32 {
  return toWhole(valueOn(axis, index));
}

/** A basis is one choice on each of the axes outside age. */
export function basisCount(): i32 {
  return extent(Axis.mortalityMultiple) * extent(Axis.incidenceMultiple) * extent(Axis.interest);
}

export function cellsPerLife(): i32 {
  return extent(Axis.term) * extent(Axis.premiumTerm) * extent(Axis.duration);
}

export function setBasis(insured: Life, basis: i32): void {
  const multiples = basis / extent(Axis.interest);
  insured.interest = valueOn(Axis.interest, basis % extent(Axis.interest));
  insured.incidenceMultiple = valueOn(Axis.incidenceMultiple, multiples % extent(Axis.incidenceMultiple));
  insured.multiple = valueOn(Axis.mortalityMultiple, multiples / extent(Axis.incidenceMultiple));
}
