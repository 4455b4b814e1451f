// Lowers a policy to what each of its years is worth at that year's start. A new product is a new case here.
import { inYear, isSet, parameter, setting, whole } from "../job";

import { add, addProduct, complement, constant, mul, scale, subProduct } from "../numbers/arithmetic";
import { Column, Direction, ScheduleId, Setting } from "../protocol";
import { Factor, factorsOf } from "./interest";
import { get, put, rowOf } from "./sheet";
import { geometricPayment, needsRoots } from "./timing";

/** The multiple of the sum assured that a survivor is paid at `duration`, apart from the maturity benefit. */
// @inline
export function survivalBenefitAt(duration: i32): f64 {
  return duration == 0 ? 0 : inYear(ScheduleId.survivalBenefit, duration - 1);
}

// @inline
export function deathBenefitIn(year: i32): f64 {
  return setting(Setting.deathCover) * inYear(ScheduleId.deathBenefit, year);
}

/** What the policy pays at the end of its term. */
// @inline
export function finalBenefit(years: i32): f64 {
  return setting(Setting.sumAssured) * (setting(Setting.maturity) + survivalBenefitAt(years));
}

// @inline
export function claimExpense<T>(amount: T): T {
  const perClaim = scale<T>(parameter<T>(setting(Setting.perClaim), Direction.perClaim), setting(Setting.fixedShare));
  return addProduct<T>(
    perClaim,
    parameter<T>(setting(Setting.perClaimSumAssured), Direction.perClaimSumAssured),
    amount,
  );
}

/** The scheduled expenses that fall due at the start of the year. */
// @inline
export function yearlyExpense<T>(year: i32, amount: T): T {
  const perPolicy = parameter<T>(inYear(ScheduleId.perPolicy, year), Direction.perPolicy);
  const perSumAssured = parameter<T>(inYear(ScheduleId.perSumAssured, year), Direction.perSumAssured);
  return addProduct<T>(scale<T>(perPolicy, setting(Setting.fixedShare)), perSumAssured, amount);
}

/** What is left of a premium of 1 after the expenses that are a share of it. */
// @inline
export function keptShare<T>(year: i32): T {
  return complement<T>(parameter<T>(inYear(ScheduleId.ofPremium, year), Direction.ofPremium));
}

/** γ while premiums are paid, γ′ after. */
// @inline
export function runningExpense<T>(paying: bool): T {
  const name = paying ? Setting.gamma : Setting.gammaPaidUp;
  return parameter<T>(setting(name), paying ? Direction.gamma : Direction.gammaPaidUp);
}

export function yearlyIncome(year: i32): f64 {
  const paymentYear = year - whole(Setting.deferral);
  if (!isSet(Setting.incomeFrequency) || paymentYear < 0) return 0;
  return setting(Setting.sumAssured) * inYear(ScheduleId.income, paymentYear);
}

/** Fills the yearly columns of `sheet` from its rate column. */
export function lowerYears<T>(sheet: usize, from: i32, to: i32): void {
  const sum = setting(Setting.sumAssured);
  const amount = constant<T>(sum);
  const perClaim = claimExpense<T>(amount);
  const k = whole(Setting.frequency);
  const byRoots = needsRoots(k);
  const refundYears = whole(Setting.refundYears);
  let year = from;
  do {
    const row = rowOf(year, sheet);
    const factors = factorsOf(year);
    const q = get<T>(row, Column.rate);
    const survive = mul<T>(get<T>(factors, Factor.discount), complement<T>(q));
    const claim = mul<T>(get<T>(factors, Factor.claim), q);
    const pay = byRoots
      ? geometricPayment<T>(survive, k, isSet(Setting.arrears))
      : subProduct<T>(get<T>(factors, Factor.payBase), get<T>(factors, Factor.paySlope), q);
    const onDeath = deathBenefitIn(year);
    const expense = yearlyExpense<T>(year, amount);
    put<T>(row, Column.survive, survive);
    put<T>(row, Column.claim, claim);
    put<T>(row, Column.pay, pay);
    put<T>(row, Column.kept, mul<T>(pay, keptShare<T>(year)));
    put<T>(row, Column.benefit, mul<T>(amount, add<T>(constant<T>(survivalBenefitAt(year)), scale<T>(claim, onDeath))));
    put<T>(row, Column.expense, onDeath > 0 || year < refundYears ? addProduct<T>(expense, claim, perClaim) : expense);
  } while (++year < to);
  if (isSet(Setting.incomeFrequency)) addIncome<T>(sheet, from, to);
}

/** Within the guarantee the year's income is certain, and a death brings the rest of the guarantee with it. */
function addIncome<T>(sheet: usize, from: i32, to: i32): void {
  const k = whole(Setting.incomeFrequency);
  const guaranteeEnd = whole(Setting.deferral) + whole(Setting.guarantee);
  let guaranteed = constant<T>(0);
  for (let year = max(to, guaranteeEnd) - 1; year >= max(from, whole(Setting.deferral)); year--) {
    const row = rowOf(year, sheet);
    const factors = factorsOf(year);
    const income = yearlyIncome(year);
    const q = get<T>(row, Column.rate);
    let value: T;
    if (year < guaranteeEnd) {
      const certain = scale<T>(get<T>(factors, Factor.incomeCertain), income);
      const later = mul<T>(get<T>(factors, Factor.discount), guaranteed);
      value = addProduct<T>(certain, q, later);
      guaranteed = add<T>(certain, later);
    } else if (needsRoots(k)) {
      value = scale<T>(geometricPayment<T>(get<T>(row, Column.survive), k, isSet(Setting.incomeArrears)), income);
    } else {
      value = scale<T>(
        subProduct<T>(get<T>(factors, Factor.incomeBase), get<T>(factors, Factor.incomeSlope), q),
        income,
      );
    }
    if (year < to) put<T>(row, Column.benefit, add<T>(get<T>(row, Column.benefit), value));
  }
}
