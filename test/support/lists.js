export const list = (length, value) => Array.from({ length }, (_, k) => value(k));
export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const mean = (values) => total(values) / values.length;

export function variance(values) {
  const centre = mean(values);
  return total(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
}

/** A schedule's entry for a policy year: the last one repeats. */
export const inYear = (schedule, year) =>
  typeof schedule === "number" ? schedule : schedule[Math.min(year, schedule.length - 1)];

/** Whether every number in a result is finite, however deep it lies. */
export function allFinite(value) {
  if (typeof value === "number") return Number.isFinite(value);
  return (
    typeof value !== "object" ||
    value === null ||
    (ArrayBuffer.isView(value) ? value : Object.values(value)).every(allFinite)
  );
}
