// The backward recursion: value now = this year's value + (discounted chance of surviving it) × value next year.
import { isSet, setting, whole } from "../job";
import { SHEET, SHEET_ROW } from "../layout";
import { add, addProduct, constant, scale } from "../numbers/arithmetic";
import { Column, Setting, Sums } from "../protocol";
import { get, put, rowOf } from "./sheet";
import { woolhouseWeight } from "./timing";
import { claimExpense, finalBenefit, runningExpense } from "./years";

/** Present values at duration `from`, and if `atEvery`, at each later one, for a term of n years with premiums for m. */
export function sumBackwards<T>(sheet: usize, from: i32, n: i32, m: i32, atEvery: bool): void {
  const sum = setting(Setting.sumAssured);
  let benefits = constant<T>(finalBenefit(n));
  let expenses = isSet(Setting.maturity) ? claimExpense<T>(constant<T>(sum)) : constant<T>(0);
  let annuity = constant<T>(0);
  let keptAnnuity = annuity;
  let row = rowOf(n, sheet);

  // The four sums share a loop because each alone would wait on its own last result.
  let running = scale<T>(runningExpense<T>(false), sum);
  const paidUp = rowOf(max(m, from), sheet);
  if (row > paidUp) {
    do {
      if (atEvery) putSums<T>(row, benefits, expenses, annuity, keptAnnuity);
      row -= SHEET_ROW;
      const survive = get<T>(row, Column.survive);
      benefits = addProduct<T>(get<T>(row, Column.benefit), survive, benefits);
      expenses = addProduct<T>(add<T>(get<T>(row, Column.expense), running), survive, expenses);
    } while (row > paidUp);
  }
  running = scale<T>(runningExpense<T>(true), sum);
  const first = rowOf(from, sheet);
  if (row > first) {
    do {
      if (atEvery) putSums<T>(row, benefits, expenses, annuity, keptAnnuity);
      row -= SHEET_ROW;
      const survive = get<T>(row, Column.survive);
      benefits = addProduct<T>(get<T>(row, Column.benefit), survive, benefits);
      expenses = addProduct<T>(add<T>(get<T>(row, Column.expense), running), survive, expenses);
      annuity = addProduct<T>(get<T>(row, Column.pay), survive, annuity);
      keptAnnuity = addProduct<T>(get<T>(row, Column.kept), survive, keptAnnuity);
    } while (row > first);
  }
  putSums<T>(row, benefits, expenses, annuity, keptAnnuity);
  if (isSet(Setting.refundYears)) sumRefunds<T>(sheet, from, n, m);
}

/** `sumBackwards` at issue, for the jobs whose `Sums` leave no expenses apart. */
// @inline
export function sumTwoBackwards<T>(n: i32, m: i32): void {
  let benefits = constant<T>(finalBenefit(n));
  if (whole(Setting.sums) == Sums.expensesMerged && isSet(Setting.maturity)) {
    benefits = add<T>(benefits, claimExpense<T>(constant<T>(setting(Setting.sumAssured))));
  }
  let annuity = constant<T>(0);
  let row = rowOf(n);
  for (const paidUp = rowOf(m); row > paidUp;) {
    row -= SHEET_ROW;
    benefits = addProduct<T>(get<T>(row, Column.benefit), get<T>(row, Column.survive), benefits);
  }
  do {
    row -= SHEET_ROW;
    const survive = get<T>(row, Column.survive);
    benefits = addProduct<T>(get<T>(row, Column.benefit), survive, benefits);
    annuity = addProduct<T>(get<T>(row, Column.pay), survive, annuity);
  } while (row > rowOf(0));
  put<T>(SHEET, Column.benefits, benefits);
  put<T>(SHEET, Column.annuity, annuity);
}

// @inline
function putSums<T>(row: usize, benefits: T, expenses: T, annuity: T, keptAnnuity: T): void {
  put<T>(row, Column.benefits, benefits);
  put<T>(row, Column.expenses, expenses);
  put<T>(row, Column.annuity, annuity);
  put<T>(row, Column.keptAnnuity, keptAnnuity);
}

/** The yearly premiums returned on a death in `year`; of that year's, what is paid on average by the time of death. */
export function premiumsRefunded(year: i32, m: i32): f64 {
  if (year >= whole(Setting.refundYears)) return 0;
  return year < m ? year + 1 - woolhouseWeight(whole(Setting.frequency), isSet(Setting.arrears)) : m;
}

function sumRefunds<T>(sheet: usize, from: i32, n: i32, m: i32): void {
  let refunds = constant<T>(0);
  put<T>(rowOf(n, sheet), Column.refunds, refunds);
  for (let year = n - 1; year >= from; year--) {
    const row = rowOf(year, sheet);
    refunds = addProduct<T>(
      scale<T>(get<T>(row, Column.claim), premiumsRefunded(year, m)),
      get<T>(row, Column.survive),
      refunds,
    );
    put<T>(row, Column.refunds, refunds);
  }
}

/** The sum of one yearly column over years `from` to `to` − 1, valued at `from`. `into` keeps it for every duration. */
export function sumColumn<T>(column: Column, from: i32, to: i32, into: Column): T {
  let sum = constant<T>(0);
  for (let year = to - 1; year >= from; year--) {
    sum = addProduct<T>(get<T>(rowOf(year), column), get<T>(rowOf(year), Column.survive), sum);
    put<T>(rowOf(year), into, sum);
  }
  return sum;
}
