// Roots and logarithms over the number types of arithmetic.ts.
import { add, addProduct, constant, div, fromLanes, mul, scale, sub } from "./arithmetic";
import { jetApply, valueOf } from "./jet";

/** a^(1/k), for k = 1, 2, 4 or 12. */
export function root<T>(a: T, k: i32): T {
  if (isInteger<T>()) {
    const x = valueOf(a);
    const value = root<f64>(x, k);
    const slope = value / (k * x);
    // Only a rate that is fixed at 1 leads here with 0, so nothing varies.
    return x == 0 ? constant<T>(0) : jetApply(a, value, slope, (slope * (1.0 / k - 1)) / x);
  } else {
    if (k == 1) return a;
    const half = squareRoot<T>(a);
    if (k == 2) return half;
    return k == 4 ? squareRoot<T>(half) : cubeRoot<T>(squareRoot<T>(half));
  }
}

// @inline
function squareRoot<T>(a: T): T {
  if (isVector<T>()) return f64x2.sqrt(a);
  else return sqrt<T>(a);
}

// @inline
function isWithin(a: v128, centre: f64, distance: f64): bool {
  return i64x2.all_true(f64x2.le(f64x2.abs(f64x2.sub(a, f64x2.splat(centre))), f64x2.splat(distance)));
}

// @inline
function halleyStep<T>(guess: T, a: T): T {
  const cube = mul<T>(mul<T>(guess, guess), guess);
  return addProduct<T>(guess, guess, div<T>(sub<T>(a, cube), add<T>(add<T>(cube, cube), a)));
}

/** Near 1, where nearly all the work is, two steps of Halley's method are exact and need no library call. */
// @inline
function cubeRoot<T>(a: T): T {
  const near = halleyStep<T>(halleyStep<T>(scale<T>(add<T>(a, constant<T>(2)), 1.0 / 3), a), a);
  if (isVector<T>()) {
    if (isWithin(a, 1, 0.25)) return near;
    const first = nearOrFar(f64x2.extract_lane(a, 0), f64x2.extract_lane(near, 0));
    return fromLanes<T>(first, nearOrFar(f64x2.extract_lane(a, 1), f64x2.extract_lane(near, 1)));
  } else return nearOrFar(a, near);
}

function nearOrFar(a: f64, near: f64): f64 {
  if (abs(a - 1) <= 0.25) return near;
  return a == 0 ? 0 : halleyStep<f64>(Math.exp(Math.log(a) / 3), a);
}

/** 2 artanh(a / (2 + a)), whose series is exact this short for an a within ±1/16. */
// @inline
function smallLog<T>(a: T): T {
  const s = div<T>(a, add<T>(constant<T>(2), a));
  const z = mul<T>(s, s);
  let series = addProduct<T>(constant<T>(2.0 / 9), z, constant<T>(2.0 / 11));
  series = addProduct<T>(constant<T>(2.0 / 5), z, addProduct<T>(constant<T>(2.0 / 7), z, series));
  return mul<T>(s, addProduct<T>(constant<T>(2), z, addProduct<T>(constant<T>(2.0 / 3), z, series)));
}

/** ln(1 + a), exact also for a small a. */
export function logOnePlus<T>(a: T): T {
  if (isVector<T>()) {
    if (isWithin(a, 0, 0.0625)) return smallLog<T>(a);
    return fromLanes<T>(logOnePlus<f64>(f64x2.extract_lane(a, 0)), logOnePlus<f64>(f64x2.extract_lane(a, 1)));
  } else if (isInteger<T>()) {
    const slope = 1 / (1 + valueOf(a));
    return jetApply(a, logOnePlus<f64>(valueOf(a)), slope, -slope * slope);
  } else return abs(a) <= 0.0625 ? smallLog<f64>(a) : Math.log(1 + a);
}

export function wholePower<T>(a: T, exponent: i32): T {
  let result = constant<T>(1);
  for (let square = a; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = mul<T>(result, square);
    square = mul<T>(square, square);
  }
  return result;
}
