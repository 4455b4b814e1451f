const FIRST_MULTIPLIER = 0xd2511f53;
const SECOND_MULTIPLIER = 0xcd9e8d57;

/** The double's rounding error is far below 2³², so taking off the exact low half leaves the high half to be rounded. */
function highHalf(a: number, b: number, low: number): number {
  return ((a >>> 0) * b - (low >>> 0)) * 2 ** -32 + 0.5;
}

/** Philox4x32-10 of the counter (c0, c1, c2, 0), written to every fourth word from `at`. */
export function philox(words: Uint32Array, at: number, seed: number, c0: number, c1: number, c2: number): void {
  let c3 = 0;
  let k0 = seed | 0;
  let k1 = (seed / 2 ** 32) | 0;
  for (let round = 0; round < 10; round++) {
    const firstLow = Math.imul(c0, FIRST_MULTIPLIER);
    const secondLow = Math.imul(c2, SECOND_MULTIPLIER);
    const next = highHalf(c2, SECOND_MULTIPLIER, secondLow) ^ c1 ^ k0;
    c2 = highHalf(c0, FIRST_MULTIPLIER, firstLow) ^ c3 ^ k1;
    c0 = next;
    c1 = secondLow;
    c3 = firstLow;
    k0 = (k0 + 0x9e3779b9) | 0;
    k1 = (k1 + 0xbb67ae85) | 0;
  }
  words[at] = c0;
  words[at + 4] = c1;
  words[at + 8] = c2;
  words[at + 12] = c3;
}
