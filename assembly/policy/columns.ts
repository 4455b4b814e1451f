// The printed commutation columns, by age, for life and for disability.
import { setting, tableField, ultimateRates } from "../job";
import { REPORT, REPORT_COLUMN } from "../layout";
import { wholePower } from "../numbers/functions";
import { Column, DisabilityColumn, LifeColumn, Setting, TableField, TableSlot } from "../protocol";
import { getPart, life, rowOf } from "./sheet";

// @inline
function report(column: i32, index: i32, value: f64): void {
  store<f64>(REPORT + column * REPORT_COLUMN + index * 8, value);
}

function sumFromEnd(into: i32, column: i32, ages: i32): void {
  let sum = 0.0;
  for (let at = REPORT + ages * 8 - 8; at >= REPORT; at -= 8) {
    store<f64>(at + into * REPORT_COLUMN, (sum += load<f64>(at + column * REPORT_COLUMN)));
  }
}

export function lifeColumns(slot: TableSlot, interest: f64, radix: f64): void {
  const minAge = tableField(slot, TableField.minAge);
  const ages = tableField(slot, TableField.ages);
  const rates = ultimateRates(slot) + minAge * 8;
  const v = 1 / (1 + interest);
  let lives = radix;
  let discount = wholePower<f64>(v, minAge);
  for (let k = 0; k < ages; k++) {
    const q = load<f64>(rates + k * 8);
    report(LifeColumn.l, k, lives);
    report(LifeColumn.d, k, lives * q);
    report(LifeColumn.D, k, discount * lives);
    report(LifeColumn.C, k, discount * v * lives * q);
    report(LifeColumn.CBar, k, discount * sqrt(v) * lives * q);
    lives *= 1 - q;
    discount *= v;
  }
  // Each of D, C and C̄ is followed by its sum and by the sum of that.
  for (let column = LifeColumn.D; column <= LifeColumn.CBar; column += 3) {
    sumFromEnd(column + 1, column, ages);
    sumFromEnd(column + 2, column + 1, ages);
  }
}

/** From the yearly rates that valuing disability cover on the youngest life has left on the worksheet. */
export function disabilityColumns(ages: i32, radix: f64): void {
  const v = 1 / (1 + life(0).interest);
  let discount = wholePower<f64>(v, life(0).age);
  let active = radix,
    disabled = 0.0,
    cohort = radix;
  for (let k = 0; k < ages; k++) {
    const row = rowOf(k);
    const q = getPart(row, Column.disabledRate, 0);
    const falling = active * getPart(row, Column.disablement, 0);
    const staying = (active * getPart(row, Column.stayActive, 0)) / v;
    const disabledDeaths = (disabled + falling / 2) * q;
    const recoveries = disabled * (1 - q) * setting(Setting.recovery);
    report(DisabilityColumn.active, k, active);
    report(DisabilityColumn.disabled, k, disabled);
    report(DisabilityColumn.disablements, k, falling);
    report(DisabilityColumn.recoveries, k, recoveries);
    report(DisabilityColumn.activeDeaths, k, max(active - staying - falling, 0));
    report(DisabilityColumn.disabledDeaths, k, disabledDeaths);
    report(DisabilityColumn.DActive, k, discount * active);
    report(DisabilityColumn.CBarDisablement, k, discount * sqrt(v) * falling);
    report(DisabilityColumn.DDisabled, k, discount * cohort);
    report(DisabilityColumn.CDisabled, k, discount * v * cohort * q);
    active = staying + recoveries;
    disabled = disabled + falling - disabledDeaths - recoveries;
    cohort *= 1 - q;
    discount *= v;
  }
  for (let column = DisabilityColumn.DActive; column < DisabilityColumn.count; column += 2)
    sumFromEnd(column + 1, column, ages);
}
