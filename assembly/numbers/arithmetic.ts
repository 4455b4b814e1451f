// Every formula is written once, over a number type T:
//   f64   one policy        v128   two policies, a lane each        Jet   one policy and its derivatives
// The lanes never mix, and each does what f64 does, so a policy has the same bits in either lane and either build.
//
// Hot loops throughout the kernel test at their end: only then does V8 move what is constant out of them.
import { jet, Jet, jetAdd, jetConstant, jetDiv, jetIfBelow, jetLoad, jetMul, jetStore, jetSub } from "./jet";

/** How many policies a T holds. */
// @inline
export function lanes<T>(): i32 {
  return isVector<T>() ? 2 : 1;
}

// @inline
export function constant<T>(value: f64): T {
  if (isVector<T>()) return changetype<T>(f64x2.splat(value));
  else if (isInteger<T>()) return changetype<T>(jetConstant(value));
  else return <T>value;
}

/** `second` is dropped where there is one lane. */
// @inline
export function fromLanes<T>(first: f64, second: f64): T {
  if (isVector<T>()) return changetype<T>(f64x2.replace_lane(f64x2.splat(first), 1, second));
  else return constant<T>(first);
}

/** `value`, as the variable of the derivative if `varies`. */
// @inline
export function variable<T>(value: f64, varies: bool): T {
  if (isInteger<T>()) return changetype<T>(jet(value, varies ? 1 : 0, 0));
  else return constant<T>(value);
}

// @inline
export function read<T>(at: usize): T {
  if (isInteger<T>()) return changetype<T>(jetLoad(at));
  else return load<T>(at);
}

// @inline
export function write<T>(at: usize, value: T): void {
  if (isInteger<T>()) jetStore(at, changetype<Jet>(value));
  else store<T>(at, value);
}

/** Writes each lane to its own address. */
// @inline
export function scatter<T>(first: usize, second: usize, value: T): void {
  if (isVector<T>()) {
    v128.store_lane<u64>(second, changetype<v128>(value), 1);
    v128.store_lane<u64>(first, changetype<v128>(value), 0);
  } else store<T>(first, value);
}

// @inline
export function add<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.add(a, b);
  else if (isInteger<T>()) return jetAdd(a, b);
  else return a + b;
}

// @inline
export function sub<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.sub(a, b);
  else if (isInteger<T>()) return jetSub(a, b);
  else return a - b;
}

// @inline
export function mul<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.mul(a, b);
  else if (isInteger<T>()) return jetMul(a, b);
  else return a * b;
}

// @inline
export function div<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.div(a, b);
  else if (isInteger<T>()) return jetDiv(a, b);
  else return a / b;
}

/** a + b c */
// @inline
export function addProduct<T>(a: T, b: T, c: T): T {
  return add<T>(a, mul<T>(b, c));
}

/** a − b c */
// @inline
export function subProduct<T>(a: T, b: T, c: T): T {
  return sub<T>(a, mul<T>(b, c));
}

// @inline
export function scale<T>(a: T, factor: f64): T {
  return mul<T>(a, constant<T>(factor));
}

/** 1 − a */
// @inline
export function complement<T>(a: T): T {
  return sub<T>(constant<T>(1), a);
}

/** a < b ? then : otherwise, lane by lane. */
// @inline
export function ifBelow<T>(a: T, b: T, then: T, otherwise: T): T {
  if (isVector<T>()) return v128.bitselect(then, otherwise, f64x2.lt(a, b));
  else if (isInteger<T>()) return jetIfBelow(a, b, then, otherwise);
  else return a < b ? then : otherwise;
}

// @inline
export function lesser<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.pmin(a, b);
  else return ifBelow<T>(b, a, b, a);
}

// @inline
export function greater<T>(a: T, b: T): T {
  if (isVector<T>()) return f64x2.pmax(a, b);
  else return ifBelow<T>(a, b, b, a);
}

/** NaN, in the derivatives too. */
// @inline
export function noValue<T>(): T {
  if (isInteger<T>()) return changetype<T>(jet(NaN, NaN, NaN));
  else return constant<T>(NaN);
}
