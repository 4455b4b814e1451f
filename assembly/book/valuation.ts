// Premiums and reserves for each row of a portfolio, and their totals.
import { isSet, whole } from "../job";
import { FIGURES, RESERVE_STORE, RESERVE_STORE_BYTES, TOTAL_ERRORS, TOTALS } from "../layout";
import { MAX_YEARS } from "../limits";
import { add, fromLanes, scale, sub } from "../numbers/arithmetic";
import { getPart, rowOf } from "../policy/sheet";
import { setInterest } from "../policy/single";
import { unearnedShare } from "../policy/timing";
import { Column, Fault, Figure, RowColumn, Setting, Total } from "../protocol";
import { Cell } from "./cell-table";
import { cellOf, clearCells, codeOf, hasRoomForTile, valueFixedPart, valueUnitPart } from "./cells";
import { prepareLevelRows, valueLevelRow } from "./level-rows";
import { byteOf, durationOf, numberOf, putNumber, putYears } from "./rows";

// A stored part is the net and standard premiums, then for each duration: the reserve, the reserve after what is
// then due, and the premium that the method assumes. A cell's fixed part, if any, follows its unit part.
const PREMIUMS = 16;
const DURATION = 24;
const LARGEST_CELL = 2 * (PREMIUMS + (MAX_YEARS + 1) * DURATION);

let storeEnd: usize = 0;
let rowsInAll = 0;

function forgetCells(): void {
  clearCells(rowsInAll);
  storeEnd = RESERVE_STORE;
}

export function startValuation(interest: f64, rows: i32): void {
  rowsInAll = rows;
  setInterest(interest);
  prepareLevelRows();
  forgetCells();
}

function storePart(years: i32): void {
  const part = whole(Setting.order);
  store<f64>(storeEnd, getPart(FIGURES, Figure.net, part));
  store<f64>(storeEnd, getPart(FIGURES, Figure.standard, part), 8);
  storeEnd += PREMIUMS;
  for (let t = 0; t <= years; t++, storeEnd += DURATION) {
    const reserve = getPart(rowOf(t), Column.reserve, part);
    store<f64>(storeEnd, reserve);
    store<f64>(storeEnd, reserve - getPart(rowOf(t), Column.due, part), 8);
    store<f64>(storeEnd, getPart(rowOf(t), Column.valuationPremium, part), 16);
  }
}

function storeCell(cell: Cell): void {
  cell.link = storeEnd;
  cell.years = valueUnitPart(cell);
  if (cell.years < 0) return;
  storePart(cell.years);
  if (isSet(Setting.hasFixedPart)) storePart(valueFixedPart(cell));
}

/** Adds `weight` times a stored part to the row's values. */
function addPart(row: i32, cell: Cell, part: usize, weight: f64): void {
  const t = durationOf(row);
  const fraction = numberOf(RowColumn.yearFraction, row);
  let reserve = 0.0;
  if (<u32>t <= <u32>cell.years) {
    const at = part + PREMIUMS + t * DURATION;
    reserve = load<f64>(at);
    if (fraction > 0) {
      const unearned = unearnedShare(fraction, cell.frequency, isSet(Setting.arrears)) * load<f64>(at, 16);
      reserve = (1 - fraction) * load<f64>(at, 8) + fraction * load<f64>(at, DURATION) + unearned;
    }
  }
  putNumber(RowColumn.net, row, numberOf(RowColumn.net, row) + weight * load<f64>(part));
  putNumber(RowColumn.standard, row, numberOf(RowColumn.standard, row) + weight * load<f64>(part, 8));
  putNumber(RowColumn.reserve, row, numberOf(RowColumn.reserve, row) + weight * reserve);
}

function valueGeneralRow(row: i32): i32 {
  if (!hasRoomForTile() || storeEnd + LARGEST_CELL > <usize>(RESERVE_STORE + RESERVE_STORE_BYTES)) forgetCells();
  const cell = cellOf(row, codeOf(row, 0, false), false);
  if (cell.years == 0) storeCell(cell);
  if (cell.years < 0) return cell.years;
  putNumber(RowColumn.net, row, 0);
  putNumber(RowColumn.standard, row, 0);
  putNumber(RowColumn.reserve, row, 0);
  addPart(row, cell, cell.link, numberOf(RowColumn.sumAssured, row));
  if (isSet(Setting.hasFixedPart)) addPart(row, cell, cell.link + PREMIUMS + (cell.years + 1) * DURATION, 1);
  return cell.years;
}

/** Knuth's two-sum: the rounding error of each addition is kept, after the totals. */
// @inline
function twoSum<T>(at: usize, value: T): void {
  const before = load<T>(at);
  const sum = add<T>(before, value);
  const added = sub<T>(sum, before);
  const error = add<T>(sub<T>(before, sub<T>(sum, added)), sub<T>(value, added));
  store<T>(at, sum);
  store<T>(at, add<T>(load<T>(at, TOTAL_ERRORS), error), TOTAL_ERRORS);
}

/** Adds to one total and to the next. */
// @inline
function addToTotals(at: usize, first: f64, second: f64, weight: f64): void {
  if (ASC_FEATURE_SIMD) twoSum<v128>(at, scale<v128>(fromLanes<v128>(first, second), weight));
  else {
    twoSum<f64>(at, first * weight);
    twoSum<f64>(at + 8, second * weight);
  }
}

/** Values the first `rows` of the tile, and returns how many of them have a fault. */
export function valueRows(rows: i32): i32 {
  const lowest = isSet(Setting.floor) ? 0.0 : -Infinity;
  // A flat extra is a constant, which no derivative has.
  const ofExtra = isSet(Setting.order) ? 0.0 : 1.0;
  let faults = 0;
  let row = 0;
  do {
    let years = valueLevelRow(row);
    if (years == 0) years = valueGeneralRow(row);
    if (years > 0 && durationOf(row) + <i32>(numberOf(RowColumn.yearFraction, row) > 0) > years) years = -Fault.pastEnd;
    putYears(row, years);
    if (years < 0) {
      faults++;
      continue;
    }
    const sum = numberOf(RowColumn.sumAssured, row);
    const extra = ofExtra * numberOf(RowColumn.flatExtra, row) * sum;
    const gross = numberOf(RowColumn.standard, row) * numberOf(RowColumn.premiumMultiple, row) + extra;
    putNumber(RowColumn.gross, row, gross);
    if (lowest > numberOf(RowColumn.reserve, row)) putNumber(RowColumn.reserve, row, lowest);

    const policies = numberOf(RowColumn.policies, row);
    const totals = TOTALS + (byteOf(RowColumn.product, row) & 3) * Total.count * 8;
    twoSum<f64>(totals + Total.policies * 8, policies);
    addToTotals(totals + Total.sumAssured * 8, sum, numberOf(RowColumn.net, row), policies);
    addToTotals(totals + Total.gross * 8, gross, numberOf(RowColumn.reserve, row), policies);
  } while (++row < rows);
  return faults;
}
