// Chooses the path for each basis of a box.
import { isSet, whole } from "../job";
import { LEVEL_COLUMNS } from "../layout";
import { lanes } from "../numbers/arithmetic";

import { forgetInterest } from "../policy/interest";
import { life } from "../policy/sheet";
import { Axis, Measure, Setting, TableSlot } from "../protocol";
import { basisCount, cellsPerLife, extent, setBasis } from "./box";
import { fillGeneral } from "./general";
import { closingAge, fillColumns } from "./level-columns";
import { claims, lastAge, maturity, oldest, padColumns, planBox, upkeep, youngest } from "./level-plan";
import { fillPremiumRuns, fillPremiums, fillPremiumsByAge, termsRun } from "./level-premiums";
import { durationsRun, fillReserveRuns, fillReserves, invertColumns } from "./level-reserves";

function endOf(lane: i32): i32 {
  return closingAge(LEVEL_COLUMNS + lane * 8, TableSlot.first, youngest, lastAge, life(lane).multiple, oldest);
}

function fillBases<T>(out: usize, gapsKept: bool): void {
  const bases = basisCount();
  if (!isSet(Setting.level) || !planBox<T>()) return fillGeneral(0, bases, out);

  const basisBytes = <usize>extent(Axis.age) * cellsPerLife() * 8;
  const reserves = whole(Setting.measure) == Measure.reserve;
  const inRuns = reserves ? isVector<T>() && durationsRun() : termsRun();
  for (let first = 0; first < bases; first += lanes<T>()) {
    const second = min(first + lanes<T>(), bases) - 1;
    const firstOut = out + first * basisBytes;
    const secondOut = out + second * basisBytes;
    setBasis(life(0), first);
    setBasis(life(1), second);
    fillColumns<T>(LEVEL_COLUMNS, TableSlot.first, youngest, lastAge, life(0), life(1), claims, upkeep, maturity);
    padColumns<T>();
    const firstEnd = endOf(0);
    const secondEnd = second > first ? endOf(1) : firstEnd;
    if (reserves) {
      invertColumns<T>();
      if (isVector<T>() && inRuns) {
        fillReserveRuns<T>(0, firstOut, firstEnd, gapsKept);
        if (second > first) fillReserveRuns<T>(1, secondOut, secondEnd, gapsKept);
      } else fillReserves<T>(firstOut, secondOut, firstEnd, secondEnd);
    } else if (inRuns) fillPremiumRuns<T>(firstOut, secondOut);
    else if (isVector<T>() && second == first) fillPremiumsByAge<T>(firstOut);
    else fillPremiums<T>(firstOut, secondOut);
    if (firstEnd == 0) fillGeneral(first, first + 1, out);
    if (secondEnd == 0 && second > first) fillGeneral(second, second + 1, out);
  }
}

/** Fills the box that the bindings loaded, row-major from `out`. With `gapsKept`, its NaNs are already there. */
export function fillBox(out: usize, gapsKept: bool): void {
  forgetInterest();
  if (ASC_FEATURE_SIMD) fillBases<v128>(out, gapsKept);
  else fillBases<f64>(out, gapsKept);
}
