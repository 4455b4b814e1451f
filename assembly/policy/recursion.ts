// The backward recursion: value now = this year's value + (discounted chance of surviving it) × value next year.
import { isSet, setting, whole } from "../job";
import { SHEET_ROW } from "../layout";
import { add, addProduct, constant, scale } from "../numbers/arithmetic";
import { Column, Setting } from "../protocol";
import { get, put, rowOf } from "./sheet";
import { woolhouseWeight } from "./timing";
import { claimExpense, finalBenefit, runningExpense } from "./years";

/** Present values at every duration from `from` on, for a term of n years with premiums for m. */
export function sumBackwards<T>(sheet: usize, from: i32, n: i32, m: i32): void {
  const sum = setting(Setting.sumAssured);
  let benefits = constant<T>(finalBenefit(n));
  let expenses = isSet(Setting.maturity) ? claimExpense<T>(constant<T>(sum)) : constant<T>(0);
  let annuity = constant<T>(0);
  let keptAnnuity = annuity;
  let row = rowOf(n, sheet);
  putSums<T>(row, benefits, expenses, annuity, keptAnnuity);

  // The four sums share a loop because each alone would wait on its own last result.
  let running = scale<T>(runningExpense<T>(false), sum);
  const paidUp = rowOf(max(m, from), sheet);
  if (row > paidUp) {
    do {
      row -= SHEET_ROW;
      const survive = get<T>(row, Column.survive);
      benefits = addProduct<T>(get<T>(row, Column.benefit), survive, benefits);
      expenses = addProduct<T>(add<T>(get<T>(row, Column.expense), running), survive, expenses);
      putSums<T>(row, benefits, expenses, annuity, keptAnnuity);
    } while (row > paidUp);
  }
  running = scale<T>(runningExpense<T>(true), sum);
  const first = rowOf(from, sheet);
  if (row > first) {
    do {
      row -= SHEET_ROW;
      const survive = get<T>(row, Column.survive);
      benefits = addProduct<T>(get<T>(row, Column.benefit), survive, benefits);
      expenses = addProduct<T>(add<T>(get<T>(row, Column.expense), running), survive, expenses);
      annuity = addProduct<T>(get<T>(row, Column.pay), survive, annuity);
      keptAnnuity = addProduct<T>(get<T>(row, Column.kept), survive, keptAnnuity);
      putSums<T>(row, benefits, expenses, annuity, keptAnnuity);
    } while (row > first);
  }
  if (isSet(Setting.refundYears)) sumRefunds<T>(sheet, from, n, m);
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
