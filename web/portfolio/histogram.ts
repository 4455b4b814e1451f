import { niceNumbers } from "../widgets/nice-numbers";

const MOST_BINS = 70;

/** Counts in equal bins, each centred on a round number. */
export function histogram(values: Float64Array): { middles: number[]; counts: number[] } {
  const low = values.reduce((least, value) => Math.min(least, value));
  const high = values.reduce((most, value) => Math.max(most, value));
  const inner = niceNumbers(low, high, MOST_BINS);
  if (inner.length < 2) return { middles: [low], counts: [values.length] };
  const width = inner[1] - inner[0];
  const middles = [inner[0] - width, ...inner, inner[inner.length - 1] + width];
  const counts = middles.map(() => 0);
  for (const value of values) counts[Math.round((value - middles[0]) / width)]++;
  return { middles, counts };
}
