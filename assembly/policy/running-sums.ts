// A grid of premiums needs the values at issue of many terms on one life. Summing the years forwards gives them all
// in one pass, as that life's own commutation columns: premium = (byTerm_n + byPremiumTerm_m) / worth_m.
import { isSet, parameter, setting, whole } from "../job";
import { SHEET } from "../layout";
import { add, addProduct, constant, div, ifBelow, mul, noValue, scale, sub } from "../numbers/arithmetic";
import { Column, Direction, Figure, Setting } from "../protocol";
import { acquisitionExpense, NEGLIGIBLE, yearlyFee } from "./premium";
import { get, put, rowOf } from "./sheet";
import { claimExpense, finalBenefit, runningExpense } from "./years";

// The backward recursion does not run in such a job, so its columns are free.
const BY_TERM = Column.benefits;
const BY_PREMIUM_TERM = Column.expenses;
const WORTH = Column.annuity;

/** For the job's measure; for those that concern riders, the gross premium. */
export function sumForwards<T>(years: i32): void {
  const measure = whole(Setting.measure);
  const isGross = measure >= Figure.gross;
  const amount = constant<T>(setting(Setting.sumAssured));
  const zero = constant<T>(0);
  const ofExpenses = constant<T>(<f64>isGross);
  const ofBenefits = isGross ? parameter<T>(1 + setting(Setting.loading), Direction.loading) : constant<T>(1);
  const paidUp = mul<T>(runningExpense<T>(false), amount);
  const paying = sub<T>(mul<T>(runningExpense<T>(true), amount), paidUp);
  const atMaturity = isSet(Setting.maturity) ? mul<T>(claimExpense<T>(amount), ofExpenses) : zero;
  const fee = yearlyFee<T>();
  let reached = constant<T>(1);
  let costs = mul<T>(acquisitionExpense<T>(amount), ofExpenses);
  let premiumCosts = zero;
  let worth = zero;
  let year = 0;
  do {
    const row = rowOf(year);
    const expenses = mul<T>(add<T>(get<T>(row, Column.expense), paidUp), ofExpenses);
    costs = addProduct<T>(costs, reached, addProduct<T>(expenses, get<T>(row, Column.benefit), ofBenefits));
    premiumCosts = addProduct<T>(premiumCosts, reached, addProduct<T>(paying, fee, get<T>(row, Column.pay)));
    worth = addProduct<T>(worth, reached, get<T>(row, isGross ? Column.kept : Column.pay));
    reached = mul<T>(reached, get<T>(row, Column.survive));
    const next = rowOf(++year);
    put<T>(next, BY_TERM, addProduct<T>(costs, reached, add<T>(scale<T>(ofBenefits, finalBenefit(year)), atMaturity)));
    put<T>(next, BY_PREMIUM_TERM, mul<T>(premiumCosts, ofExpenses));
    put<T>(next, WORTH, worth);
  } while (year < years);

  const modal = measure == Figure.instalment ? (1 + setting(Setting.modalLoading)) / setting(Setting.frequency) : 1;
  put<T>(SHEET, BY_TERM, constant<T>(isGross ? modal * setting(Setting.premiumMultiple) : 1));
  put<T>(SHEET, BY_PREMIUM_TERM, scale<T>(amount, isGross ? modal * setting(Setting.flatExtra) : 0));
}

/** NaN where no premium can pay. Row 0 holds what a rating and instalments multiply it by, and add to it. */
// @inline
export function premiumFromSums<T>(n: i32, m: i32): T {
  const worth = get<T>(rowOf(m), WORTH);
  const cost = add<T>(get<T>(rowOf(n), BY_TERM), get<T>(rowOf(m), BY_PREMIUM_TERM));
  const standard = whole(Setting.measure) == Figure.single ? cost : div<T>(cost, worth);
  const premium = addProduct<T>(get<T>(SHEET, BY_PREMIUM_TERM), standard, get<T>(SHEET, BY_TERM));
  return ifBelow<T>(constant<T>(NEGLIGIBLE), worth, premium, noValue<T>());
}
