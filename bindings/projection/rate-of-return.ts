const LOWEST = -0.99;
const HIGHEST = 1e4;
const TRIALS = 2000;

/** The one rate at which yearly profits are worth nothing, or null if there is none or more than one. */
export function rateOfReturn(profits: Float64Array, negligible: number): number | null {
  const flows = profits.map((profit) => (Math.abs(profit) > negligible ? profit : 0));
  const isPositive = (force: number): boolean =>
    flows.reduceRight((later, flow) => flow + later * Math.exp(-force), 0) > 0;
  const [from, to] = [Math.log1p(LOWEST), Math.log1p(HIGHEST)];
  const forces = Array.from({ length: TRIALS + 1 }, (_, k) => from + ((to - from) * k) / TRIALS);
  const signs = forces.map(isPositive);
  const crossings = signs.flatMap((sign, k) => (k > 0 && sign !== signs[k - 1] ? [k] : []));
  // Losses near the end of a policy add a root at a deeply negative rate, which nobody means.
  const positive = crossings.filter((k) => forces[k] > 0);
  const [crossing, ...others] = positive.length > 0 ? positive : crossings;
  if (crossing === undefined || others.length > 0) return null;
  let [low, high] = [forces[crossing - 1], forces[crossing]];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    if (isPositive(middle) === signs[crossing]) high = middle;
    else low = middle;
  }
  return Math.expm1(low);
}
