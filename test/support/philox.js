// Philox4x32-10 in BigInt arithmetic, from the description in Salmon, Moraes, Dror and Shaw (2011).
const WORD = 2n ** 32n;

export function philox(counter, key) {
  let words = counter.map(BigInt);
  for (let round = 0n; round < 10n; round++) {
    const keys = [BigInt(key[0]) + round * 0x9e3779b9n, BigInt(key[1]) + round * 0xbb67ae85n].map(
      (each) => each % WORD,
    );
    const [a, b] = [words[0] * 0xd2511f53n, words[2] * 0xcd9e8d57n];
    words = [(b / WORD) ^ words[1] ^ keys[0], b % WORD, (a / WORD) ^ words[3] ^ keys[1], a % WORD];
  }
  return words.map(Number);
}

export const keyOf = (seed) => [seed % 2 ** 32, Math.floor(seed / 2 ** 32)];
