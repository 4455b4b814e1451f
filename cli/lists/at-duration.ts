import { type LifeTable, type Mortality, portfolioCodes, type Sex } from "komutasi";
import { narrowToSex } from "../sources/bundled";
import type { Batch } from "./policies";

/** How long each policy runs: its term, or to the end of a closed table if that comes first. */
export function yearsOf({ term, age, ageShift, sex }: Batch, mortality: Mortality): Float64Array {
  return Float64Array.from(term, (years, row) => {
    const table = narrowToSex(mortality, portfolioCodes.sex[sex[row] || 1] as Sex) as LifeTable;
    return Math.min(years || Infinity, Math.max(table.maxAge + 1 - age[row] - (ageShift?.[row] ?? 0), 0));
  });
}

/** The same policies at one duration. Those that have ended by then are kept at issue, and count for nothing. */
export function atDuration(batch: Batch, years: Float64Array, duration: number): Batch {
  const whileInForce = (value: (row: number) => number): Float64Array =>
    years.map((last, row) => (duration <= last ? value(row) : 0));
  return {
    ...batch,
    duration: Int16Array.from(whileInForce(() => Math.floor(duration))),
    yearFraction: duration % 1 === 0 ? undefined : whileInForce(() => duration % 1),
    count: whileInForce((row) => batch.count[row]),
  };
}
