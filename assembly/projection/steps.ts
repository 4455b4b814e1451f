// A policy year of a projection is a few shapes, each a number for every step of that year. A cash flow is a shape
// times a constant, so the lanes run along the steps.
import { FLOWS, STEP_COLUMN, STEP_FACTORS, STEP_MARGIN, WORK } from "../layout";
import { addProduct, constant, fromLanes, lanes, laneSum, mul } from "../numbers/arithmetic";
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

// @inline
export function flowAt(flow: Flow, step: i32): usize {
  return FLOWS + flow * STEP_COLUMN + (STEP_MARGIN + step) * 8;
}

// @inline
export function factorAt(factor: StepFactor, step: i32): usize {
  return STEP_FACTORS + factor * STEP_COLUMN + (STEP_MARGIN + step) * 8;
}

// @inline
export function addAt(flow: Flow, step: i32, value: f64): void {
  store<f64>(flowAt(flow, step), load<f64>(flowAt(flow, step)) + value);
}

// @inline
function addLanes<T>(to: usize, shape: usize, weight: T): void {
  store<T>(to, addProduct<T>(load<T>(to), weight, load<T>(shape)));
}

/** Adds `weight` × `shape` to a flow, from `step` on. */
// @inline
export function addShape<T>(flow: Flow, step: i32, steps: i32, shape: usize, weight: f64): void {
  if (weight == 0) return;
  const to = flowAt(flow, step);
  const factor = constant<T>(weight);
  if (isVector<T>()) {
    addLanes<T>(to, shape, factor);
    addLanes<T>(to + 16, shape + 16, factor);
    addLanes<T>(to + 32, shape + 32, factor);
    addLanes<T>(to + 48, shape + 48, factor);
    addLanes<T>(to + 64, shape + 64, factor);
    addLanes<T>(to + 80, shape + 80, factor);
  } else for (let s = 0; s < steps * 8; s += 8) addLanes<T>(to + s, shape + s, factor);
}

// @inline
function product<T>(first: usize, second: usize): T {
  return mul<T>(load<T>(first), load<T>(second));
}

/** The present value of `shape`, from `step` on. */
// @inline
export function worth<T>(factor: StepFactor, step: i32, steps: i32, shape: usize): f64 {
  const at = factorAt(factor, step);
  let sum = product<T>(at, shape);
  if (isVector<T>()) {
    sum = addProduct<T>(sum, load<T>(at + 16), load<T>(shape + 16));
    sum = addProduct<T>(sum, load<T>(at + 32), load<T>(shape + 32));
    sum = addProduct<T>(sum, load<T>(at + 48), load<T>(shape + 48));
    sum = addProduct<T>(sum, load<T>(at + 64), load<T>(shape + 64));
    sum = addProduct<T>(sum, load<T>(at + 80), load<T>(shape + 80));
  } else for (let s = 8; s < steps * 8; s += 8) sum = addProduct<T>(sum, load<T>(at + s), load<T>(shape + s));
  return laneSum<T>(sum);
}

/** `alive` lives at step `first` of the year, of whom `staying` go on to each next one. Returns those in the last. */
// @inline
export function shapeInForce<T>(first: i32, steps: i32, alive: f64, staying: f64): f64 {
  if (isVector<T>() && first == 0) {
    const twoSteps = constant<T>(staying * staying);
    let pair = fromLanes<T>(alive, alive * staying);
    for (let s = 0; s < 96; s += 16, pair = mul<T>(pair, twoSteps)) store<T>(s, pair, IN_FORCE);
  } else {
    for (let s = 0; s < first; s++) store<f64>(s * 8, 0, IN_FORCE);
    for (let s = first; s < steps; s++, alive *= staying) store<f64>(s * 8, alive, IN_FORCE);
  }
  return load<f64>((steps - 1) * 8, IN_FORCE);
}

/** shape = in force × (level + slope × pattern) */
// @inline
export function shapeFrom<T>(shape: usize, steps: i32, pattern: usize, level: f64, slope: f64): void {
  for (let s = 0; s < steps * 8; s += lanes<T>() * 8) {
    const factor = addProduct<T>(constant<T>(level), constant<T>(slope), load<T>(pattern + s));
    store<T>(shape + s, mul<T>(load<T>(s, IN_FORCE), factor));
  }
}
