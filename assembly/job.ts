// Reading what the bindings wrote: settings, schedules and tables.
import { SCHEDULE_BYTES, SCHEDULES, SETTINGS, TABLE_BYTES, TABLES, WHOLE_SETTINGS } from "./layout";
import { variable } from "./numbers/arithmetic";
import { Direction, ScheduleId, Setting, TableField, TableSlot } from "./protocol";

// @inline
export function setting(name: Setting): f64 {
  return load<f64>(SETTINGS + name * 8);
}

// @inline
export function whole(name: Setting): i32 {
  return load<i32>(WHOLE_SETTINGS + name * 4);
}

/** A cast checks for NaN and overflow at every use; the bindings have ruled both out. */
// @inline
export function toWhole(value: f64): i32 {
  return <i32>reinterpret<i64>(value + 6755399441055744.0);
}

// @inline
export function isSet(name: Setting): bool {
  return load<u64>(SETTINGS + name * 8) != 0;
}

// @inline
export function change(name: Setting, value: f64): void {
  store<f64>(SETTINGS + name * 8, value);
  store<i32>(WHOLE_SETTINGS + name * 4, toWhole(value));
}

/** An input that a derivative can be taken with respect to. */
// @inline
export function parameter<T>(value: f64, direction: Direction): T {
  if (isInteger<T>()) return variable<T>(value, whole(Setting.direction) == direction);
  else return variable<T>(value, false);
}

// @inline
export function inYear(id: ScheduleId, year: i32): f64 {
  return load<f64>(SCHEDULES + id * SCHEDULE_BYTES + year * 8);
}

// @inline
export function tableField(slot: TableSlot, field: TableField): i32 {
  return toWhole(load<f64>(TABLES + slot * TABLE_BYTES + field * 8));
}

/** The age after the table's last. */
export function tableEnd(slot: TableSlot): i32 {
  return tableField(slot, TableField.minAge) + tableField(slot, TableField.ages);
}

/** Where the ultimate rate of age 0 would be. */
export function ultimateRates(slot: TableSlot): usize {
  return TABLES + slot * TABLE_BYTES + (TableField.count - tableField(slot, TableField.minAge)) * 8;
}

/** min(1, k q), which leaves a closing q = 1 as it is. */
// @inline
export function rated(q: f64, multiple: f64): f64 {
  const scaled = q * multiple;
  return q == 1 || scaled > 1 ? 1 : scaled;
}
