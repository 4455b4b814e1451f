// A projection in three passes: rows into cells, cells through time, and the cells' present values back to the rows.
import { Cell } from "../book/cell-table";
import { cellOf, cells, codeOf, selectCell, valueFixedPart, valueUnitPart } from "../book/cells";
import { durationOf, numberOf, putNumber, putYears } from "../book/rows";
import { inYear, isSet, setting, toWhole, whole } from "../job";
import { CELL_PRICES, FIGURES, FLOWS, JOB_STORE, ROW_AMOUNTS, ROW_LINKS, STEP_COLUMN } from "../layout";
import { MAX_START_DELAY, MAX_YEARS } from "../limits";
import { root } from "../numbers/functions";
import { getPart } from "../policy/sheet";
import { setInterest } from "../policy/single";
import { Fault, Figure, Flow, RowColumn, ScheduleId, Setting, SurrenderSource } from "../protocol";
import { projectCell, UNIT_VALUES } from "./cell";
import { CODES, STEP_LAPSE, YEAR_PASSED } from "./steps";

export function startProjection(interest: f64): void {
  const steps = whole(Setting.stepsPerYear);
  setInterest(interest);
  memory.fill(FLOWS, 0, 2 * Flow.count * STEP_COLUMN);
  for (let s = 0; s < steps; s++) store<f64>(s * 8, <f64>(s + 1) / steps, YEAR_PASSED);
  for (let year = 0; year < MAX_YEARS; year++) {
    const yearly = inYear(ScheduleId.lapse, year);
    store<f64>(year * 8, steps == 1 ? yearly : 1 - root<f64>(1 - yearly, steps), STEP_LAPSE);
  }
}

function priceCell(cell: Cell, price: usize): void {
  const fault = selectCell(cell);
  cell.years = fault == Fault.none ? cell.term : -fault;
  if (isSet(Setting.premiumGiven) && whole(Setting.surrenderSource) != SurrenderSource.reserves) return;
  cell.years = valueUnitPart(cell);
  store<f64>(price, getPart(FIGURES, Figure.standard, 0));
  if (isSet(Setting.hasFixedPart)) valueFixedPart(cell);
  store<f64>(price, isSet(Setting.hasFixedPart) ? getPart(FIGURES, Figure.standard, 0) : 0, 8);
}

/** Finds each row's cell. With nothing else in this loop, the processor waits for several cells' memory at once. */
function findCells(rows: i32, links: usize): void {
  const steps = whole(Setting.stepsPerYear);
  let row = 0;
  do {
    // Eleven twelfths of a year is eleven months, even where rounding has left it a little short.
    const stepsIntoYear = min<u32>(toWhole(numberOf(RowColumn.yearFraction, row) * steps - (0.5 - 1e-9)), steps - 1);
    const duration = min(max(durationOf(row), -MAX_START_DELAY), MAX_YEARS + 1);
    store<u64>(row * 8, codeOf(row, duration * steps + stepsIntoYear, true), CODES);
  } while (++row < rows);
  row = 0;
  do store<i32>(links + row * 4, cells.indexOf(cellOf(row, load<u64>(row * 8, CODES), true)));
  while (++row < rows);
}

/** Adds the tile's rows, which are the group's from `offset` on, to their cells. */
export function groupForProjection(rows: i32, offset: i32): void {
  const links = ROW_LINKS + offset * 4;
  const amounts = ROW_AMOUNTS + offset * 16;
  const known = cells.count;
  findCells(rows, links);
  for (let index = known; index < cells.count; index++) priceCell(cells.at(index), CELL_PRICES + index * 16);

  const roundTo = setting(Setting.roundTo);
  const given = isSet(Setting.premiumGiven);
  let row = 0;
  do {
    const index = load<i32>(links + row * 4);
    const cell = cells.at(index);
    const price = CELL_PRICES + index * 16;
    const sum = numberOf(RowColumn.sumAssured, row);
    let premium = given
      ? numberOf(RowColumn.premium, row)
      : (sum * load<f64>(price) + load<f64>(price, 8)) * numberOf(RowColumn.premiumMultiple, row);
    if (roundTo > 0) premium = floor(premium / (roundTo * cell.frequency) + (0.5 + 1e-9)) * roundTo * cell.frequency;
    const policies = numberOf(RowColumn.policies, row);
    cell.policies += policies;
    cell.sumAssured += policies * sum;
    cell.premiums += policies * premium;
    store<f64>(amounts + row * 16, sum);
    store<f64>(amounts + row * 16, premium, 8);
  } while (++row < rows);
}

/** Returns the number of steps until the last cell ends, or −1 if a cell has a fault. */
export function projectCells(): i32 {
  const steps = whole(Setting.stepsPerYear);
  let longest = 0;
  let faulty = false;
  for (let index = 0; index < cells.count; index++) {
    const cell = cells.at(index);
    const values = JOB_STORE + index * UNIT_VALUES;
    if (cell.years > 0) {
      selectCell(cell);
      cell.years = projectCell(cell, values, steps);
    }
    if (cell.years < 0) faulty = true;
    else longest = max(longest, cell.years * steps - cell.elapsed);
  }
  return faulty ? -1 : longest;
}

export function spreadPresentValues(flow: Flow, rows: i32, offset: i32): void {
  let row = 0;
  do {
    const values = JOB_STORE + load<i32>((offset + row) * 4, ROW_LINKS) * UNIT_VALUES + flow * 24;
    const ofSum = load<f64>(values, 8) * load<f64>((offset + row) * 16, ROW_AMOUNTS);
    const ofPremium = load<f64>(values, 16) * load<f64>((offset + row) * 16, ROW_AMOUNTS + 8);
    putNumber(RowColumn.presentValue, row, load<f64>(values) + ofSum + ofPremium);
  } while (++row < rows);
}

export function spreadFaults(rows: i32, offset: i32): void {
  for (let row = 0; row < rows; row++) putYears(row, cells.at(load<i32>((offset + row) * 4, ROW_LINKS)).years);
}
