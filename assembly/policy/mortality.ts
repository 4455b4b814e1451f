// The yearly rates of one life, or of the status of two.
import { tableEnd, tableField, ultimateRates, whole } from "../job";
import { SHEET, SHEET_ROW } from "../layout";
import { add, addProduct, complement, constant, div, ifBelow, lanes, mul } from "../numbers/arithmetic";
import { Column, Direction, Setting, Status, Survivors, TableField, TableSlot } from "../protocol";
import { CLOSED, get, life, put, putLane, rowOf, Span, yearsOf } from "./sheet";

/**
 * Writes `horizon` rated q's, from issue at `age`, into one lane of a column of the sheet that begins at `row`.
 * Years past the end of the table get q = 1, so that a lane can run on for as long as the other needs.
 */
export function writeRates<T>(
  row: usize,
  column: Column,
  lane: i32,
  slot: TableSlot,
  age: i32,
  multiple: f64,
  horizon: i32,
): Span {
  const period = tableField(slot, TableField.selectPeriod);
  const selectRow = age - tableField(slot, TableField.selectMinAge);
  const end = tableEnd(slot);
  const ultimate = ultimateRates(slot) + age * 8;
  const select = ultimateRates(slot) + (end + selectRow * period) * 8;
  const hasRow = period == 0 || <u32>selectRow < <u32>tableField(slot, TableField.selectAges);
  const hasUltimate = age + period >= tableField(slot, TableField.minAge);
  const available = hasRow ? min(horizon, hasUltimate ? max(period, end - age) : period) : 0;
  const varies = slot <= TableSlot.second && whole(Setting.direction) == Direction.mortality;

  // A table of incidence has no closing rate to keep: nobody need become disabled.
  const last = slot == TableSlot.incidence && multiple < 1 ? multiple : 1;
  let years = 0;
  let closed = 0;
  for (; years < available; years++, row += SHEET_ROW) {
    const given = load<f64>((years < period ? select : ultimate) + years * 8);
    const q = given * multiple;
    if (!(q < 1 && given < 1)) {
      // A blank select rate is NaN, and leaves the life's rates open.
      if (!isNaN(q)) closed = CLOSED + 1;
      break;
    }
    putLane<T>(row, column, lane, q, varies ? q : 0);
  }
  for (let year = years; year < horizon; year++, row += SHEET_ROW) putLane<T>(row, column, lane, last);
  return years + closed;
}

function statusSpan(first: Span, second: Span): Span {
  if (first == 0 || second == 0) return 0;
  if (whole(Setting.status) == Status.lastSurvivor)
    return first & second & CLOSED ? max(first, second) : min(first, second);
  if (yearsOf(first) == yearsOf(second)) return max(first, second);
  return yearsOf(first) < yearsOf(second) ? first : second;
}

/** The status's yearly q from duration `from`, given which lives are then alive. */
export function writeStatusRates<T>(sheet: usize, from: i32, horizon: i32, survivors: Survivors): void {
  const joint = whole(Setting.status) == Status.joint;
  const zero = constant<T>(0);
  let both = constant<T>(survivors == Survivors.both ? 1 : 0);
  let firstOnly = constant<T>(survivors == Survivors.first ? 1 : 0);
  let secondOnly = constant<T>(survivors == Survivors.second ? 1 : 0);
  for (let year = from; year < horizon; year++) {
    const q1 = get<T>(rowOf(year), Column.firstRate);
    const q2 = get<T>(rowOf(year), Column.secondRate);
    const p1 = complement<T>(q1);
    const p2 = complement<T>(q2);
    if (joint) {
      put<T>(rowOf(year, sheet), Column.rate, complement<T>(mul<T>(p1, p2)));
      continue;
    }
    const alive = add<T>(both, add<T>(firstOnly, secondOnly));
    firstOnly = mul<T>(addProduct<T>(firstOnly, both, q2), p1);
    secondOnly = mul<T>(addProduct<T>(secondOnly, both, q1), p2);
    both = mul<T>(both, mul<T>(p1, p2));
    const left = add<T>(both, add<T>(firstOnly, secondOnly));
    put<T>(rowOf(year, sheet), Column.rate, complement<T>(ifBelow<T>(zero, alive, div<T>(left, alive), zero)));
  }
}

/** Fills the rate column for the life in each lane, and returns the most years that any of them has. */
export function prepareMortality<T>(horizon: i32): i32 {
  const twoLives = whole(Setting.status) != Status.single;
  const column = twoLives ? Column.firstRate : Column.rate;
  let longest = 0;
  for (let lane = 0; lane < lanes<T>(); lane++) {
    const insured = life(lane);
    const age = insured.age + whole(Setting.ageShift);
    let span = writeRates<T>(SHEET, column, lane, insured.table, age, insured.multiple, horizon);
    if (twoLives) {
      const second = writeRates<T>(
        SHEET,
        Column.secondRate,
        lane,
        TableSlot.second,
        whole(Setting.secondAge),
        1,
        horizon,
      );
      span = statusSpan(span, second);
    }
    insured.span = span;
    longest = max(longest, yearsOf(span));
  }
  if (twoLives) writeStatusRates<T>(SHEET, 0, longest, Survivors.both);
  return longest;
}
