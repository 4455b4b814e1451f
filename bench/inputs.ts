import { type Portfolio, portfolio, type PortfolioInput } from "komutasi";

/** Numbers in (0, 1), from the Park-Miller generator. */
export function seeded(seed: number): () => number {
  let state = (seed * 7919 + 1) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function scaled(count: number, size: number): number {
  return Math.max(Math.round(count * size), 1);
}

export function rates(count: number, seed: number): number[] {
  const start = 0.01 + seeded(seed)() / 50;
  return Array.from({ length: count }, (_, k) => start + (0.05 * k) / count);
}

export function column(length: number, value: (row: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let row = 0; row < length; row++) values[row] = value(row);
  return values;
}

/** All four products and both sexes, ages 20 to 59, terms of 10 to 30 years, a third limited-pay, at any duration. */
export function mixedBook(length: number, seed: number, more: Partial<PortfolioInput> = {}): Portfolio {
  const random = seeded(seed);
  const below = (count: number): number => Math.floor(random() * count);
  const term = column(length, () => 10 + 5 * below(5));
  return portfolio({
    product: column(length, () => below(4)),
    sex: column(length, () => 1 + below(2)),
    age: column(length, () => 20 + below(40)),
    term,
    premiumTerm: column(length, () => (below(3) === 0 ? 10 : 0)),
    duration: column(length, (row) => below(term[row])),
    sumAssured: column(length, () => 1e6 * (10 + below(1000))),
    ...more,
  });
}
