// Grids of any policy, two lives at a time.
import { toWhole, whole } from "../job";
import { isJet, lanes } from "../numbers/arithmetic";
import { Jet } from "../numbers/jet";
import { life } from "../policy/sheet";
import { figureIn, measureAt, measureColumn, prepareLives, valueTerm } from "../policy/value";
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

function fillLives<T>(from: i32, to: i32, out: usize): void {
  const ages = extent(Axis.age);
  const terms = extent(Axis.term);
  const premiumTerms = extent(Axis.premiumTerm);
  const lifeBytes = cellsPerLife() * 8;
  const policyBytes = extent(Axis.duration) * 8;
  const measure = whole(Setting.measure);
  const order = whole(Setting.order);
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
    for (let n = 0; n < terms; n++) {
      for (let m = 0; m < premiumTerms; m++, at += policyBytes) {
        valueTerm<T>(wholeOn(Axis.term, n), wholeOn(Axis.premiumTerm, m));
        const part = isJet<T>() ? order : 0;
        if (measure < Measure.reserve) {
          store<f64>(at, figureIn(0, measure, part));
          if (used > 1) store<f64>(at + lifeBytes, figureIn(1, measure, 1));
        } else {
          writeDurations(0, part, at);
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
