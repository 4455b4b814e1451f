// What claims and instalments within one year are worth at its start.
import { whole } from "../job";
import {
  add,
  addProduct,
  complement,
  constant,
  div,
  ifBelow,
  mul,
  scale,
  sub,
  subProduct,
} from "../numbers/arithmetic";
import { logOnePlus, root } from "../numbers/functions";
import { ClaimTime, Fractional, Setting } from "../protocol";

/** The mean of a^(s/k) (weight + slope × s/k) over s = 0..k−1. */
function weightedMean<T>(a: T, k: i32, weight: f64, slope: f64): T {
  const step = root<T>(a, k);
  let sum = constant<T>(0);
  for (let s = k - 1; s >= 0; s--) sum = addProduct<T>(constant<T>(weight + (slope * s) / k), sum, step);
  return div<T>(sum, constant<T>(k));
}

/** 1 a year in k parts, when the chance of being paid and the discount together fall by `factor` a year. */
export function geometricPayment<T>(factor: T, k: i32, arrears: bool): T {
  return subProduct<T>(weightedMean<T>(factor, k, 1, 0), complement<T>(factor), constant<T>(arrears ? 1.0 / k : 0));
}

/** (1 − v) / δ: the mean discount over the year. */
export function meanDiscount<T>(v: T): T {
  const x = logOnePlus<T>(sub<T>(v, constant<T>(1)));
  let series = constant<T>(1);
  for (let k = 9; k > 1; k--) series = addProduct<T>(constant<T>(1), series, scale<T>(x, 1.0 / k));
  return ifBelow<T>(mul<T>(x, x), constant<T>(1e-3), series, div<T>(sub<T>(v, constant<T>(1)), x));
}

/** A claim of 1 is worth q times this. */
export function claimFactor<T>(v: T): T {
  const timing = whole(Setting.claimTiming);
  if (timing == ClaimTime.yearEnd) return v;
  if (timing == ClaimTime.midYear) return root<T>(v, 2);
  return timing == ClaimTime.monthEnd ? geometricPayment<T>(v, 12, true) : meanDiscount<T>(v);
}

/** Except under a constant force, 1 a year in k parts is worth `paymentBase` − q × `paymentSlope`. */
export function paymentBase<T>(v: T, k: i32, arrears: bool): T {
  if (whole(Setting.fractional) == Fractional.uniform) return geometricPayment<T>(v, k, arrears);
  return complement<T>(scale<T>(complement<T>(v), woolhouseWeight(k, arrears)));
}

export function paymentSlope<T>(v: T, k: i32, arrears: bool): T {
  if (whole(Setting.fractional) != Fractional.uniform) return scale<T>(v, woolhouseWeight(k, arrears));
  return add<T>(weightedMean<T>(v, k, 0, 1), scale<T>(v, arrears ? 1.0 / k : 0));
}

/** The mean time, within a year, at which its k parts are paid. */
export function woolhouseWeight(k: i32, arrears: bool): f64 {
  return <f64>(arrears ? k + 1 : k - 1) / (2 * k);
}

export function needsRoots(k: i32): bool {
  return k > 1 && whole(Setting.fractional) == Fractional.constantForce;
}

/** The part of a year's payments that is paid but not yet earned at time `fraction`; below 0 in arrears. */
export function unearnedShare(fraction: f64, k: i32, arrears: bool): f64 {
  // An instalment that falls due at this very time, give or take rounding, is still to be paid.
  const periods = ceil(fraction * k - 1e-9);
  return (arrears ? max(periods - 1, 0) : periods) / k - fraction;
}
