// The yearly moves between active, disabled and dead.
import { isSet, whole } from "../job";
import { MAX_YEARS } from "../limits";
import { SHEET } from "../layout";
import { add, complement, constant, div, ifBelow, lanes, lesser, mul, scale, sub } from "../numbers/arithmetic";
import { logOnePlus } from "../numbers/functions";
import { Column, Setting, TableSlot } from "../protocol";
import { Factor, factorsOf } from "./interest";
import { writeRates } from "./mortality";
import { get, getPart, life, put, rowOf, yearsOf } from "./sheet";

/** ln(1 − q), or −`certain` for q = 1. */
// @inline
function logSurvival<T>(q: T, certain: f64): T {
  return ifBelow<T>(q, constant<T>(1), logOnePlus<T>(sub<T>(constant<T>(0), q)), constant<T>(-certain));
}

function firstExcessYear(lane: i32, years: i32): i32 {
  for (let year = 0; year < years; year++) {
    if (getPart(rowOf(year), Column.rate, lane) + getPart(rowOf(year), Column.incidence, lane) > 1 + 1e-15) return year;
  }
  return MAX_YEARS;
}

/** Fills the disability columns, and returns for how many years: after those, everybody is dead. */
export function prepareDisability<T>(horizon: i32): i32 {
  const dependent = isSet(Setting.dependentRates);
  let years = 0;
  for (let lane = 0; lane < lanes<T>(); lane++) {
    const insured = life(lane);
    const age = insured.age + whole(Setting.ageShift);
    const multiple = insured.incidenceMultiple;
    insured.incidenceSpan = writeRates<T>(SHEET, Column.incidence, lane, TableSlot.incidence, age, multiple, horizon);
    insured.disabledSpan = writeRates<T>(SHEET, Column.disabledRate, lane, TableSlot.disabled, age, 1, horizon);
    insured.excessYear = dependent ? firstExcessYear(lane, horizon) : MAX_YEARS;
    const shortest = min(min(insured.span, insured.excessYear), min(insured.incidenceSpan, insured.disabledSpan));
    insured.servesAllTerms = shortest >= horizon;
    years = max(years, min(horizon, max(yearsOf(insured.span), yearsOf(insured.disabledSpan)) + 1));
  }

  for (let year = 0; year < years; year++) {
    const row = rowOf(year);
    const v = get<T>(factorsOf(year), Factor.discount);
    const q = get<T>(row, Column.rate);
    const r = get<T>(row, Column.incidence);
    const disabledRate = get<T>(row, Column.disabledRate);
    let stay: T, fall: T;
    if (dependent) {
      fall = lesser<T>(r, complement<T>(q));
      stay = sub<T>(complement<T>(q), fall);
    } else {
      // Leavers divide in the ratio of the two forces. Where both are certain, the table has closed: all die.
      stay = mul<T>(complement<T>(q), complement<T>(r));
      const force = logSurvival<T>(r, 1e100);
      const forces = sub<T>(add<T>(force, logSurvival<T>(q, 1e300)), constant<T>(1e-300));
      fall = mul<T>(add<T>(q, mul<T>(r, complement<T>(q))), div<T>(force, forces));
    }
    put<T>(row, Column.disablement, fall);
    put<T>(row, Column.stayActive, mul<T>(v, stay));
    put<T>(row, Column.fallDisabled, mul<T>(mul<T>(v, fall), complement<T>(scale<T>(disabledRate, 0.5))));
    put<T>(row, Column.stayDisabled, mul<T>(v, complement<T>(disabledRate)));
    put<T>(row, Column.lumpSum, mul<T>(get<T>(factorsOf(year), Factor.halfYear), fall));
  }
  return years;
}
