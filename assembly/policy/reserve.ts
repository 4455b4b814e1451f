// Reserves at every duration, by each method.
import { isSet, setting, whole } from "../job";
import { SHEET, SHEET_ROW, SPARE_SHEET } from "../layout";
import { add, addProduct, constant, div, ifBelow, lanes, mul, scale, sub, subProduct } from "../numbers/arithmetic";
import { Column, Figure, Method, Setting, Status } from "../protocol";
import { extraPremium, recoveryYears } from "./modified";
import { writeStatusRates } from "./mortality";
import { acquisitionExpense, futureBenefits } from "./premium";
import { sumBackwards } from "./recursion";
import { figure, get, getPart, life, put, putLane, rowOf } from "./sheet";
import { unearnedShare } from "./timing";
import {
  finalBenefit,
  keptShare,
  lowerYears,
  runningExpense,
  survivalBenefitAt,
  yearlyExpense,
  yearlyIncome,
} from "./years";

/** A last-survivor policy's future depends on who is alive, so each duration gets a recursion of its own. */
function conditionOnSurvivors<T>(n: i32, m: i32): void {
  for (let t = 0; t < n; t++) {
    writeStatusRates<T>(SPARE_SHEET, t, n, whole(Setting.survivors));
    lowerYears<T>(SPARE_SHEET, t, n);
    sumBackwards<T>(SPARE_SHEET, t, n, m);
    for (let column = Column.benefits; column <= Column.refunds; column++) {
      put<T>(rowOf(t), column, get<T>(rowOf(t, SPARE_SHEET), column));
    }
  }
}

/**
 * Past premiums less past benefits. Accumulating divides rounding errors by the discounted chance of survival, so
 * once that is tiny the prospective figure, which is the same number, is left in place.
 */
function accumulateForwards<T>(n: i32, m: i32): void {
  let fund = constant<T>(0);
  let reached = constant<T>(1);
  for (let t = 0; t < n - 1; t++) {
    const row = rowOf(t);
    const next = row + SHEET_ROW;
    const survive = get<T>(row, Column.survive);
    const outgo = subProduct<T>(futureBenefits<T>(row), survive, futureBenefits<T>(next));
    if (t < m) fund = addProduct<T>(fund, figure<T>(Figure.net), get<T>(row, Column.pay));
    fund = div<T>(sub<T>(fund, outgo), survive);
    reached = mul<T>(reached, survive);
    put<T>(next, Column.reserve, ifBelow<T>(constant<T>(1e-3), reached, fund, get<T>(next, Column.reserve)));
  }
}

/** Fills the reserve column for a priced policy. `lifeYears` is how far the yearly columns go. */
export function valueReserves<T>(n: i32, m: i32, lifeYears: i32): void {
  const method = whole(Setting.method);
  const amount = constant<T>(setting(Setting.sumAssured));
  const zero = constant<T>(0);
  const gross = method == Method.premiumSufficiency;
  const opening = gross || method == Method.zillmer ? sub<T>(zero, acquisitionExpense<T>(amount)) : zero;
  const h = method >= Method.fullPreliminaryTerm ? recoveryYears(method, m) : 0;

  // Zillmer's α is won back by every premium, so it simply raises the premium.
  const zillmerised = sub<T>(figure<T>(Figure.net), div<T>(opening, get<T>(SHEET, Column.annuity)));
  put<T>(SHEET, Column.valuationPremium, gross ? figure<T>(Figure.standard) : zillmerised);
  put<T>(SHEET, Column.reserve, opening);
  if (whole(Setting.status) == Status.lastSurvivor) conditionOnSurvivors<T>(n, m);

  const premium = get<T>(SHEET, Column.valuationPremium);
  const extra = h > 0 ? extraPremium<T>(method, h, lifeYears) : constant<T>(0);
  const fromIssue = whole(Setting.status) == Status.lastSurvivor && isSet(Setting.survivors);
  for (let t = fromIssue ? 0 : 1; t < n; t++) {
    const row = rowOf(t);
    let reserve = futureBenefits<T>(row);
    if (gross)
      reserve = subProduct<T>(add<T>(reserve, get<T>(row, Column.expenses)), premium, get<T>(row, Column.keptAnnuity));
    else reserve = subProduct<T>(reserve, premium, get<T>(row, Column.annuity));
    if (t < h) reserve = subProduct<T>(reserve, extra, get<T>(row, Column.recoveryAnnuity));
    put<T>(row, Column.reserve, reserve);
  }
  if (method == Method.retrospective) accumulateForwards<T>(n, m);
  if (isSet(Setting.withinYears)) describeYears<T>(n, m, h, premium, extra);
  for (let lane = 0; lane < lanes<T>(); lane++) {
    const years = life(lane).years;
    putLane<T>(rowOf(years), Column.reserve, lane, finalBenefit(years));
  }
}

/** The premium that the method assumes in each year, and what is paid out as the year begins. */
function describeYears<T>(n: i32, m: i32, h: i32, premium: T, extra: T): void {
  const gross = whole(Setting.method) == Method.premiumSufficiency;
  const amount = constant<T>(setting(Setting.sumAssured));
  for (let t = 0; t < n; t++) {
    const row = rowOf(t);
    let due = scale<T>(amount, survivalBenefitAt(t));
    let assumed = t < m ? premium : constant<T>(0);
    if (gross) {
      due = addProduct<T>(add<T>(due, yearlyExpense<T>(t, amount)), runningExpense<T>(t < m), amount);
      assumed = mul<T>(assumed, keptShare<T>(t));
    }
    if (t < h) assumed = add<T>(assumed, extra);
    if (t == 0 && h > 0) {
      assumed = subProduct<T>(assumed, extra, div<T>(get<T>(row, Column.recoveryAnnuity), get<T>(row, Column.pay)));
    }
    put<T>(row, Column.valuationPremium, assumed);
    put<T>(row, Column.due, due);
    put<T>(row, Column.income, constant<T>(yearlyIncome(t)));
  }
}

export function unearnedPremium(t: i32, fraction: f64, part: i32): f64 {
  const share = unearnedShare(fraction, whole(Setting.frequency), isSet(Setting.arrears));
  return share * getPart(rowOf(t), Column.valuationPremium, part);
}

/** The reserve `fraction` of a year after duration t: linear between anniversaries, plus the unearned premium. */
export function reserveBetween(t: i32, fraction: f64, part: i32): f64 {
  const row = rowOf(t);
  const opening = getPart(row, Column.reserve, part) - getPart(row, Column.due, part);
  const reserve = (1 - fraction) * opening + fraction * getPart(row + SHEET_ROW, Column.reserve, part);
  const parts = max(whole(Setting.incomeFrequency), 1);
  const prepaid = getPart(row, Column.income, part) * unearnedShare(fraction, parts, isSet(Setting.incomeArrears));
  return reserve + unearnedPremium(t, fraction, part) - prepaid;
}
