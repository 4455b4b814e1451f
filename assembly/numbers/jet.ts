// A jet is a value with its first and second derivative. Running a formula on jets differentiates it exactly.
import { JET_BYTES, JETS } from "../layout";

/** The address of three f64. */
export type Jet = usize;

// Jets come from a ring and are never freed. One lasts for 65,535 further operations, which is longer than any
// single pass over the worksheet; whatever must last longer is stored there.
let cursor: usize = 0;

export function jet(value: f64, first: f64, second: f64): Jet {
  cursor = cursor + 24 < <usize>JET_BYTES ? cursor + 24 : 0;
  const at = JETS + cursor;
  store<f64>(at, value);
  store<f64>(at, first, 8);
  store<f64>(at, second, 16);
  return at;
}

// @inline
export function valueOf(a: Jet): f64 {
  return load<f64>(a);
}

// @inline
function firstOf(a: Jet): f64 {
  return load<f64>(a, 8);
}

// @inline
function secondOf(a: Jet): f64 {
  return load<f64>(a, 16);
}

export function jetConstant(value: f64): Jet {
  return jet(value, 0, 0);
}

export function jetLoad(at: usize): Jet {
  return jet(valueOf(at), firstOf(at), secondOf(at));
}

export function jetStore(at: usize, a: Jet): void {
  store<f64>(at, valueOf(a));
  store<f64>(at, firstOf(a), 8);
  store<f64>(at, secondOf(a), 16);
}

export function jetAdd(a: Jet, b: Jet): Jet {
  return jet(valueOf(a) + valueOf(b), firstOf(a) + firstOf(b), secondOf(a) + secondOf(b));
}

export function jetSub(a: Jet, b: Jet): Jet {
  return jet(valueOf(a) - valueOf(b), firstOf(a) - firstOf(b), secondOf(a) - secondOf(b));
}

export function jetMul(a: Jet, b: Jet): Jet {
  const first = firstOf(a) * valueOf(b) + valueOf(a) * firstOf(b);
  const second = secondOf(a) * valueOf(b) + 2 * firstOf(a) * firstOf(b) + valueOf(a) * secondOf(b);
  return jet(valueOf(a) * valueOf(b), first, second);
}

export function jetDiv(a: Jet, b: Jet): Jet {
  const value = valueOf(a) / valueOf(b);
  const first = (firstOf(a) - value * firstOf(b)) / valueOf(b);
  return jet(value, first, (secondOf(a) - 2 * first * firstOf(b) - value * secondOf(b)) / valueOf(b));
}

export function jetIfBelow(a: Jet, b: Jet, then: Jet, otherwise: Jet): Jet {
  return valueOf(a) < valueOf(b) ? then : otherwise;
}

/** f(a), from f, f′ and f″ at a's value. */
export function jetApply(a: Jet, value: f64, slope: f64, bend: f64): Jet {
  return jet(value, slope * firstOf(a), slope * secondOf(a) + bend * firstOf(a) * firstOf(a));
}
