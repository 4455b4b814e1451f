// The part of each policy year that depends on interest alone, which lives at the same rate share.
import { inYear, isSet, parameter, whole } from "../job";
import { INTEREST_SHEET } from "../layout";
import { add, constant, div, fromLanes, mul } from "../numbers/arithmetic";
import { root, wholePower } from "../numbers/functions";
import { Curve, Direction, ScheduleId, Setting } from "../protocol";
import { life, put, rowOf } from "./sheet";
import { claimFactor, geometricPayment, paymentBase, paymentSlope } from "./timing";

export enum Factor {
  discount,
  claim,
  /** √v, for jobs with riders. */
  halfYear,
  payBase,
  paySlope,
  incomeBase,
  incomeSlope,
  incomeCertain,
}

/** The last row of factors, which serves for all later years. */
let lastYear = 0;
let firstRate: f64 = NaN;
let secondRate: f64 = NaN;
let preparedFrequency = 0;

/** Every job starts with this, as the factors of the last one may not be its own. */
export function forgetInterest(): void {
  firstRate = NaN;
}

// @inline
export function factorsOf(year: i32): usize {
  return rowOf(min(year, lastYear), INTEREST_SHEET);
}

function growth<T>(year: i32): T {
  const flat = whole(Setting.curve) == Curve.flat;
  const rate = flat ? fromLanes<T>(life(0).interest, life(1).interest) : constant<T>(inYear(ScheduleId.curve, year));
  return add<T>(parameter<T>(1, Direction.interest), rate);
}

export function discountOf<T>(year: i32): T {
  const now = growth<T>(year);
  const v = div<T>(constant<T>(1), now);
  if (whole(Setting.curve) != Curve.spot || year == 0) return v;
  return mul<T>(v, wholePower<T>(div<T>(growth<T>(year - 1), now), year));
}

export function prepareInterest<T>(): void {
  const k = whole(Setting.frequency);
  if (life(0).interest == firstRate && life(1).interest == secondRate && k == preparedFrequency) return;
  firstRate = life(0).interest;
  secondRate = life(1).interest;
  preparedFrequency = k;
  lastYear = whole(Setting.curve) == Curve.flat ? 0 : whole(Setting.curveYears);

  const incomeParts = whole(Setting.incomeFrequency);
  for (let year = 0; year <= lastYear; year++) {
    const row = factorsOf(year);
    const v = discountOf<T>(year);
    put<T>(row, Factor.discount, v);
    put<T>(row, Factor.claim, claimFactor<T>(v));
    if (isSet(Setting.riderCount)) put<T>(row, Factor.halfYear, root<T>(v, 2));
    put<T>(row, Factor.payBase, paymentBase<T>(v, k, isSet(Setting.arrears)));
    put<T>(row, Factor.paySlope, paymentSlope<T>(v, k, isSet(Setting.arrears)));
    if (incomeParts == 0) continue;
    put<T>(row, Factor.incomeBase, paymentBase<T>(v, incomeParts, isSet(Setting.incomeArrears)));
    put<T>(row, Factor.incomeSlope, paymentSlope<T>(v, incomeParts, isSet(Setting.incomeArrears)));
    put<T>(row, Factor.incomeCertain, geometricPayment<T>(v, incomeParts, isSet(Setting.incomeArrears)));
  }
}
