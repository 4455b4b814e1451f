// Cash values and what they buy. These search year by year, so each lane is worked alone.
import { inYear, isSet, setting, whole } from "../job";
import { FIGURES } from "../layout";
import { Column, Figure, Measure, ScheduleId, Setting } from "../protocol";
import { getPart, putLane, rowOf } from "./sheet";
import { geometricPayment } from "./timing";
import { survivalBenefitAt } from "./years";

/** The reserve less the charge of the policy year that has just ended. Maturity bears no charge. */
function writeCashValues(lane: i32, n: i32): void {
  for (let t = 0; t <= n; t++) {
    const year = max(t - 1, 0);
    const reserve = max(getPart(rowOf(t), Column.reserve, lane), 0);
    const perSumAssured = setting(Setting.sumAssured) * inYear(ScheduleId.chargePerSumAssured, year);
    const charge = t < n ? reserve * inYear(ScheduleId.chargeOfReserve, year) + perSumAssured : 0;
    putLane<f64>(rowOf(t), Column.cashValue, lane, max(reserve - charge, 0));
  }
}

/** The cash value once the survival benefit due at t, which it includes, has been paid. */
export function cashValueAfterBenefit(lane: i32, t: i32): f64 {
  return max(getPart(rowOf(t), Column.cashValue, lane) - setting(Setting.sumAssured) * survivalBenefitAt(t), 0);
}

function buyPaidUp(lane: i32, t: i32, n: i32, cash: f64): void {
  const row = rowOf(t);
  // At the end of a table that cut its term, a lane's sums belong to the other lane's longer policy.
  let benefits = getPart(row, t < n ? Column.benefits : Column.reserve, lane);
  if (t < n && isSet(Setting.refundYears)) {
    benefits += getPart(FIGURES, Figure.standard, lane) * getPart(row, Column.refunds, lane);
  }
  putLane<f64>(row, Column.paidUp, lane, benefits > 0 ? (setting(Setting.sumAssured) * cash) / benefits : 0);
}

function buyExtendedTerm(lane: i32, t: i32, n: i32, cash: f64): void {
  let reached = 1.0;
  let years = 0.0;
  for (let year = t; year < n && cash > 0; year++) {
    const cost = setting(Setting.sumAssured) * reached * getPart(rowOf(year), Column.claim, lane);
    years += cost > cash ? cash / cost : 1;
    cash = max(cash - cost, 0);
    reached *= getPart(rowOf(year), Column.survive, lane);
  }
  putLane<f64>(rowOf(t), Column.extendedTermYears, lane, years);
  putLane<f64>(rowOf(t), Column.pureEndowment, lane, reached > 0 ? cash / reached : 0);
}

/** Lends each premium from duration t on, until the debt meets the cash value: linear within that last year. */
function lendPremiums(lane: i32, t: i32, n: i32, m: i32): void {
  const growth = 1 + setting(Setting.loanRate);
  const yearEnd = growth * geometricPayment<f64>(1 / growth, whole(Setting.frequency), isSet(Setting.arrears));
  const extraYears = whole(Setting.flatExtraYears);
  const flatExtra = setting(Setting.sumAssured) * setting(Setting.flatExtra);
  let years = 0.0;
  let debt = 0.0;
  putLane<f64>(rowOf(t), Column.loanDebt, lane, 0);
  for (let year = t; year < n; year++) {
    const gross = getPart(FIGURES, Figure.gross, lane) - (extraYears > 0 && year >= extraYears ? flatExtra : 0);
    const premium = year < m ? gross * (1 + setting(Setting.modalLoading)) : 0;
    const owed = debt * growth + premium * yearEnd;
    const spareBefore = max(cashValueAfterBenefit(lane, year) - debt, 0);
    const spareAfter = getPart(rowOf(year + 1), Column.cashValue, lane) - owed;
    const share = spareAfter >= 0 ? 1 : spareBefore / (spareBefore - spareAfter);
    years += share;
    debt += share * (owed - debt);
    putLane<f64>(rowOf(year + 1), Column.loanDebt, lane, debt);
    if (share < 1) break;
  }
  putLane<f64>(rowOf(t), Column.premiumLoanYears, lane, years);
}

/** Fills the columns that the measure needs, from the reserve column. The longest measure fills them all. */
export function valueSurrender(lane: i32, n: i32, m: i32): void {
  const measure = whole(Setting.measure);
  const only = whole(Setting.surrenderAt);
  writeCashValues(lane, n);
  for (let t = max(only, 0); t <= (only < 0 ? n : min(only, n)); t++) {
    const given = setting(Setting.cashValue);
    const cash = given >= 0 ? given : getPart(rowOf(t), Column.cashValue, lane);
    if (measure >= Measure.paidUp) buyPaidUp(lane, t, n, cash);
    if (measure >= Measure.extendedTermYears) buyExtendedTerm(lane, t, n, cash);
    if (measure >= Measure.premiumLoanYears) lendPremiums(lane, t, n, m);
  }
}
