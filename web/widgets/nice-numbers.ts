/** Round numbers that cut `low` to `high` into at most about `parts`. None lies outside. */
export function niceNumbers(low: number, high: number, parts: number, leastStep = 0): number[] {
  const rough = Math.max((high - low) / parts, leastStep);
  // A range within rounding error is a single value.
  if (!(rough > 1e-12 * Math.max(Math.abs(low), Math.abs(high)))) return [];
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(14)));
}
