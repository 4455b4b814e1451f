/** Φ(z) − ½, by its series, whose terms all have z's sign. */
function aboveHalf(z: number): number {
  let sum = z;
  for (let term = z, k = 3; Math.abs(term) > 1e-17 * Math.abs(sum); k += 2) sum += term *= (z * z) / k;
  return (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

/** The z for which Φ(z) = `probability`. */
export function normalQuantile(probability: number): number {
  let [low, high] = [-8, 8];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    if (aboveHalf(middle) < probability - 0.5) low = middle;
    else high = middle;
  }
  return high;
}
