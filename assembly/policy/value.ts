// The general path, start to end: prepare the lives in the lanes once, then value any number of terms on them.
// The SIMD build runs it on v128. The scalar build runs it on jets, wanted or not, so as to carry only one copy.
import { isSet, whole } from "../job";
import { FIGURES, SHEET } from "../layout";
import { FOR_LIFE, MAX_YEARS } from "../limits";
import { constant, lanes } from "../numbers/arithmetic";
import { Column, Fault, Figure, Measure, Setting } from "../protocol";
import { prepareDisability } from "./disability-years";
import { prepareInterest } from "./interest";
import { prepareMortality } from "./mortality";
import { solvePremiums } from "./premium";
import { sumBackwards } from "./recursion";
import { reserveBetween, valueReserves } from "./reserve";
import { forgetWalks, valueRiders } from "./riders";
import { premiumFromSums, sumForwards } from "./running-sums";
import { getPart, Life, life, put, putFigure, reaches, rowOf, yearsOf } from "./sheet";
import { valueSurrender } from "./surrender";
import { lowerYears } from "./years";

/** The most years that a prepared life has. */
export let lifeYears = 0;
let disabilityYears = 0;

export function prepareLives<T>(longestTerm: i32): void {
  const horizon = isSet(Setting.needsWholeLife) ? MAX_YEARS : min(longestTerm + whole(Setting.deferral), MAX_YEARS);
  prepareInterest<T>();
  lifeYears = prepareMortality<T>(horizon);
  if (!isSet(Setting.riderOnly)) lowerYears<T>(SHEET, 0, lifeYears);
  if (isSet(Setting.runningSums)) sumForwards<T>(lifeYears);
  if (!isSet(Setting.riderCount)) return;
  disabilityYears = prepareDisability<T>(horizon);
  forgetWalks();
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

// @inline
export function withDeferral(term: i32): i32 {
  return min(term + whole(Setting.deferral), FOR_LIFE);
}

/** The years of premiums before any cut, or 0 if there is no such policy. A premium term of 0 is the longest. */
// @inline
export function premiumYearsOf(term: i32, premiumTerm: i32): i32 {
  const limit = isSet(Setting.premiumLimit) ? whole(Setting.premiumLimit) : withDeferral(term);
  if (premiumTerm > limit || term < whole(Setting.guarantee)) return 0;
  return premiumTerm == 0 ? limit : premiumTerm;
}

/** Values the prepared lives as far as the measure needs. */
export function valueTerm<T>(term: i32, premiumTerm: i32): void {
  const measure = whole(Setting.measure);
  const fullTerm = withDeferral(term);
  const paidFor = premiumYearsOf(term, premiumTerm);
  if (isSet(Setting.riderOnly)) startWithoutPolicy<T>(term);
  else {
    const exists = paidFor > 0;
    let n = fitTerm(life(0), fullTerm, exists);
    if (isVector<T>()) n = max(n, fitTerm(life(1), fullTerm, exists));
    if (n == 0) return;
    const m = max(min(paidFor, n), 1);
    if (isSet(Setting.runningSums)) putFigure<T>(Figure.gross, premiumFromSums<T>(n, m));
    else {
      sumBackwards<T>(SHEET, 0, n, m);
      solvePremiums<T>();
    }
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
