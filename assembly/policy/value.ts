// The general path, start to end: prepare the lives in the lanes once, then value any number of terms on them.
// The SIMD build runs it on v128. The scalar build runs it on jets, wanted or not, so as to carry only one copy.
import { isSet, whole } from "../job";
import { FIGURES, SHEET } from "../layout";
import { FOR_LIFE, MAX_YEARS } from "../limits";
import { constant, lanes } from "../numbers/arithmetic";
import { Column, Fault, Measure, Setting } from "../protocol";
import { prepareDisability } from "./disability-years";
import { prepareInterest } from "./interest";
import { prepareMortality } from "./mortality";
import { solvePremiums } from "./premium";
import { sumBackwards, sumTwoBackwards } from "./recursion";
import { reserveBetween, valueReserves } from "./reserve";
import { valueRiders } from "./riders";
import { getPart, Life, life, put, reaches, rowOf, yearsOf } from "./sheet";
import { valueSurrender } from "./surrender";
import { lowerYears } from "./years";

let lifeYears = 0;
let disabilityYears = 0;

export function prepareLives<T>(longestTerm: i32): void {
  const horizon = isSet(Setting.needsWholeLife) ? MAX_YEARS : min(longestTerm + whole(Setting.deferral), MAX_YEARS);
  prepareInterest<T>();
  lifeYears = prepareMortality<T>(horizon);
  if (!isSet(Setting.riderOnly)) lowerYears<T>(SHEET, 0, lifeYears);
  if (isSet(Setting.riderCount)) disabilityYears = prepareDisability<T>(horizon);
}

/** Cuts the term to the life's table, and returns what is left. */
// @inline
function fitTerm(insured: Life, term: i32, exists: bool): i32 {
  const span = insured.span;
  if (exists && reaches(span, term)) insured.fault = Fault.none;
  else insured.fault = !exists ? Fault.noSuchTerm : span == 0 ? Fault.ageOutsideTable : Fault.pastOpenTable;
  return (insured.years = min(term, yearsOf(span)));
}

function startWithoutPolicy<T>(term: i32): void {
  for (let lane = 0; lane < lanes<T>(); lane++) {
    const insured = life(lane);
    insured.fault = Fault.none;
    insured.years = min(term, max(yearsOf(insured.span), yearsOf(insured.disabledSpan)));
  }
  if (whole(Setting.measure) < Measure.reserve) return;
  for (let t = 0; t <= disabilityYears; t++) {
    for (let column = Column.reserve; column <= Column.income; column++) put<T>(rowOf(t), column, constant<T>(0));
  }
}

/** Values the prepared lives as far as the measure needs. A premium term of 0 is the whole term. */
export function valueTerm<T>(term: i32, premiumTerm: i32): void {
  const measure = whole(Setting.measure);
  const fullTerm = min(term + whole(Setting.deferral), FOR_LIFE);
  const limit = isSet(Setting.premiumLimit) ? whole(Setting.premiumLimit) : fullTerm;
  const paidFor = premiumTerm == 0 ? limit : premiumTerm;
  if (isSet(Setting.riderOnly)) startWithoutPolicy<T>(term);
  else {
    const exists = paidFor <= limit && term >= whole(Setting.guarantee);
    let n = fitTerm(life(0), fullTerm, exists);
    if (isVector<T>()) n = max(n, fitTerm(life(1), fullTerm, exists));
    if (n == 0) return;
    const m = min(paidFor, n);
    if (isSet(Setting.sums)) sumTwoBackwards<T>(n, m);
    else sumBackwards<T>(SHEET, 0, n, m, measure >= Measure.reserve);
    solvePremiums<T>();
    if (measure >= Measure.reserve) valueReserves<T>(n, m, lifeYears);
    if (measure > Measure.reserve)
      for (let lane = 0; lane < lanes<T>(); lane++) valueSurrender(lane, life(lane).years, m);
  }
  if (isSet(Setting.riderCount)) valueRiders<T>(fullTerm, paidFor, disabilityYears, measure == Measure.reserve);
}

// @inline
export function figureIn(lane: i32, measure: i32, part: i32): f64 {
  return life(lane).fault == Fault.none ? getPart(FIGURES, measure, part) : NaN;
}

/** The column that holds a measure by duration. */
export function measureColumn(): Column {
  const measure = whole(Setting.measure);
  return measure == Measure.reserve ? Column.reserve : Column.cashValue + measure - Measure.cashValue;
}

/** The measure at duration t + `fraction`, or NaN if the policy does not last so long. */
// @inline
export function measureAt(column: Column, years: i32, t: i32, fraction: f64, part: i32): f64 {
  if (t + <i32>(fraction > 0) > years) return NaN;
  const value = fraction > 0 ? reserveBetween(t, fraction, part) : getPart(rowOf(t), column, part);
  return isSet(Setting.floor) && value < 0 ? 0 : value;
}
