// A policy year of a projection is a few shapes, each a number for every step of that year. A cash flow is a shape
// times a constant, so the lanes run along the steps.
import { FLOWS, ODD_FLOWS, STEP_COLUMN, STEP_FACTORS, STEP_MARGIN, WORK } from "../layout";
import { add, addProduct, constant, fromLanes, lanes, mul } from "../numbers/arithmetic";
import { Flow, StepFactor } from "../protocol";

/** Lives in force at the start of each step; those of them who then pay; and lives times their surrender value. */
export const IN_FORCE = WORK;
export const PAYING = WORK + 128;
export const LEAVING = WORK + 256;
/** 1 in the steps at which a premium is due; the part of the year that has passed by each step's end. */
export const PREMIUM_DUE = WORK + 384;
export const YEAR_PASSED = WORK + 512;
/** By policy year: the chances of surviving one step and of lapsing at its end. */
export const STEP_SURVIVAL = WORK + 1024;
export const STEP_LAPSE = WORK + 3072;
/** The cell codes of a tile's rows. */
export const CODES = WORK + 8192;

/** A store that straddles a cache line is slow, so the flows are kept twice: aligned for even steps, and for odd. */
// @inline
function flowAt(flow: Flow, step: i32): usize {
  return FLOWS + STEP_MARGIN * 8 + step * 8 + (step & 1) * ODD_FLOWS + flow * STEP_COLUMN;
}

// @inline
export function factorAt(factor: StepFactor, step: i32): usize {
  return STEP_FACTORS + factor * STEP_COLUMN + (STEP_MARGIN + step) * 8;
}

// @inline
export function addAt(flow: Flow, step: i32, value: f64): void {
  store<f64>(flowAt(flow, step), load<f64>(flowAt(flow, step)) + value);
}

// Months go two at a time. A year in one step has nothing to pair.

// @inline
function addLanes<T>(to: usize, shape: usize, weight: T): void {
  store<T>(to, addProduct<T>(load<T>(to), weight, load<T>(shape)));
}

/** Adds `weight` × `shape` to a flow, from `step` on. */
// @inline
export function addShape(flow: Flow, step: i32, steps: i32, shape: usize, weight: f64): void {
  const to = flowAt(flow, step);
  if (ASC_FEATURE_SIMD) {
    if (steps == 12) {
      const factor = constant<v128>(weight);
      addLanes<v128>(to, shape, factor);
      addLanes<v128>(to + 16, shape + 16, factor);
      addLanes<v128>(to + 32, shape + 32, factor);
      addLanes<v128>(to + 48, shape + 48, factor);
      addLanes<v128>(to + 64, shape + 64, factor);
      addLanes<v128>(to + 80, shape + 80, factor);
    } else addLanes<f64>(to, shape, weight);
  } else for (let s = 0; s < steps * 8; s += 8) addLanes<f64>(to + s, shape + s, weight);
}

// @inline
function twoProducts(at: usize, shape: usize): v128 {
  return addProduct<v128>(mul<v128>(load<v128>(at), load<v128>(shape)), load<v128>(at, 16), load<v128>(shape, 16));
}

/** The present value of `shape`, from `step` on. */
// @inline
export function worth(factor: StepFactor, step: i32, steps: i32, shape: usize): f64 {
  const at = factorAt(factor, step);
  if (ASC_FEATURE_SIMD && steps == 12) {
    const sum = add<v128>(
      add<v128>(twoProducts(at, shape), twoProducts(at + 32, shape + 32)),
      twoProducts(at + 64, shape + 64),
    );
    return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
  }
  let sum = 0.0;
  for (let s = 0; s < steps * 8; s += 8) sum += load<f64>(at + s) * load<f64>(shape + s);
  return sum;
}

/** `alive` lives at step `first` of the year, of whom `staying` go on to each next one. Returns those in the last. */
// @inline
export function shapeInForce(first: i32, steps: i32, alive: f64, staying: f64): f64 {
  if (ASC_FEATURE_SIMD && steps == 12 && first == 0) {
    const twoSteps = constant<v128>(staying * staying);
    const fourSteps = mul<v128>(twoSteps, twoSteps);
    let pair = fromLanes<v128>(alive, alive * staying);
    store<v128>(IN_FORCE, pair);
    store<v128>(IN_FORCE + 16, mul<v128>(pair, twoSteps));
    store<v128>(IN_FORCE + 32, (pair = mul<v128>(pair, fourSteps)));
    store<v128>(IN_FORCE + 48, mul<v128>(pair, twoSteps));
    store<v128>(IN_FORCE + 64, (pair = mul<v128>(pair, fourSteps)));
    store<v128>(IN_FORCE + 80, mul<v128>(pair, twoSteps));
  } else {
    for (let s = 0; s < first; s++) store<f64>(s * 8, 0, IN_FORCE);
    for (let s = first; s < steps; s++, alive *= staying) store<f64>(s * 8, alive, IN_FORCE);
  }
  return load<f64>((steps - 1) * 8, IN_FORCE);
}

// @inline
function shapeLanes<T>(shape: usize, steps: i32, pattern: usize, level: f64, slope: f64): void {
  for (let s = 0; s < steps * 8; s += lanes<T>() * 8) {
    const factor = addProduct<T>(constant<T>(level), constant<T>(slope), load<T>(pattern + s));
    store<T>(shape + s, mul<T>(load<T>(s, IN_FORCE), factor));
  }
}

/** shape = in force × (level + slope × pattern) */
export function shapeFrom(shape: usize, steps: i32, pattern: usize, level: f64, slope: f64): void {
  if (ASC_FEATURE_SIMD && steps == 12) shapeLanes<v128>(shape, steps, pattern, level, slope);
  else shapeLanes<f64>(shape, steps, pattern, level, slope);
}
