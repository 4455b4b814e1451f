// Grids of any policy, two lives at a time.
import { isSet, toWhole, whole } from "../job";
import { POLICY_YEARS } from "../layout";
import { constant, fromLanes, ifBelow, lanes, noValue, scatter } from "../numbers/arithmetic";
import { Jet } from "../numbers/jet";
import { premiumFromSums } from "../policy/running-sums";
import { CLOSED, life } from "../policy/sheet";
import {
  figureIn,
  lifeYears,
  measureAt,
  measureColumn,
  premiumYearsOf,
  prepareLives,
  valueTerm,
  withDeferral,
} from "../policy/value";
import { Axis, Fault, Measure, Setting, TableSlot } from "../protocol";
import { cellsPerLife, extent, setBasis, valueOn, wholeOn } from "./box";

function writeDurations(lane: i32, part: i32, out: usize): void {
  const column = measureColumn();
  const years = life(lane).fault == Fault.none ? life(lane).years : -1;
  for (let k = 0, count = extent(Axis.duration); k < count; k++) {
    const duration = valueOn(Axis.duration, k);
    const t = floor(duration);
    store<f64>(out + k * 8, measureAt(column, years, toWhole(t), duration - t, part));
  }
}

/** For each policy of a life: its years and its years of premiums. One that does not exist outlasts every table. */
function listTerms(): void {
  for (let n = 0, at = POLICY_YEARS; n < extent(Axis.term); n++) {
    for (let m = 0; m < extent(Axis.premiumTerm); m++, at += 8) {
      const paidFor = premiumYearsOf(wholeOn(Axis.term, n), wholeOn(Axis.premiumTerm, m));
      store<i32>(at, paidFor > 0 ? withDeferral(wholeOn(Axis.term, n)) : 2 * CLOSED);
      store<i32>(at, paidFor, 4);
    }
  }
}

function fillFromSums<T>(out: usize, secondOut: usize, cells: i32): void {
  const spans = fromLanes<T>(life(0).span, life(1).span);
  const years = lifeYears;
  let k = 0;
  do {
    const n = load<i32>(k, POLICY_YEARS);
    const premium = premiumFromSums<T>(min(n, years), min(load<i32>(k, POLICY_YEARS + 4), years));
    const value = ifBelow<T>(spans, constant<T>(n), noValue<T>(), premium);
    if (isInteger<T>()) store<f64>(out + k, load<f64>(value + whole(Setting.order) * 8));
    else scatter<T>(out + k, secondOut + k, value);
  } while ((k += 8) < cells * 8);
}

function fillLives<T>(from: i32, to: i32, out: usize): void {
  const ages = extent(Axis.age);
  const terms = extent(Axis.term);
  const premiumTerms = extent(Axis.premiumTerm);
  const lifeBytes = cellsPerLife() * 8;
  const policyBytes = extent(Axis.duration) * 8;
  const measure = whole(Setting.measure);
  // Only jets have an order above 0, so this is also the part that holds the first lane.
  const order = whole(Setting.order);
  const fromSums = isSet(Setting.runningSums) && !isSet(Setting.riderCount);
  if (fromSums) listTerms();
  for (let first = from * ages, end = to * ages; first < end; first += lanes<T>()) {
    const used = min(lanes<T>(), end - first);
    for (let lane = 0; lane < 2; lane++) {
      const index = first + min(lane, used - 1);
      setBasis(life(lane), index / ages);
      life(lane).age = wholeOn(Axis.age, index % ages);
      life(lane).table = TableSlot.first;
    }
    prepareLives<T>(whole(Setting.longestTerm));
    let at = out + <usize>first * lifeBytes;
    if (fromSums) {
      fillFromSums<T>(at, at + (used - 1) * lifeBytes, terms * premiumTerms);
      continue;
    }
    for (let n = 0; n < terms; n++) {
      for (let m = 0; m < premiumTerms; m++, at += policyBytes) {
        valueTerm<T>(wholeOn(Axis.term, n), wholeOn(Axis.premiumTerm, m));

        if (measure < Measure.reserve) {
          store<f64>(at, figureIn(0, measure, order));
          if (used > 1) store<f64>(at + lifeBytes, figureIn(1, measure, 1));
        } else {
          writeDurations(0, order, at);
          if (used > 1) writeDurations(1, 1, at + lifeBytes);
        }
      }
    }
  }
}

/** Fills the cells of the box's bases `from` to `to` − 1. `out` is the start of the box. */
export function fillGeneral(from: i32, to: i32, out: usize): void {
  if (ASC_FEATURE_SIMD) fillLives<v128>(from, to, out);
  else fillLives<Jet>(from, to, out);
}
