import { expect, it } from "vitest";
import { lifeTable, portfolio, simulate, vasicek } from "komutasi";
import { expectClose } from "../support/assertions.js";
import { list } from "../support/lists.js";
import { keyOf, philox } from "../support/philox.js";

const SEEDS = [0, 42, 2 ** 53 - 1];

// The known-answer vectors of the Random123 library.
it.each([
  [
    [0, 0, 0, 0],
    [0, 0],
    [0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8],
  ],
  [Array(4).fill(0xffffffff), [0xffffffff, 0xffffffff], [0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd]],
  [
    [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344],
    [0xa4093822, 0x299f31d0],
    [0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1],
  ],
])("the tests' own Philox gives published answer %#", (counter, key, words) => {
  expect(philox(counter, key)).toEqual(words);
});

it.each(SEEDS)("the generators make their normal draws from Philox words, for seed %d", (seed) => {
  const normal = (scenario, attempt = 0) => {
    const words = philox([scenario, 0, attempt, 1], keyOf(seed));
    const [x, y] = [0, 2].map((k) => (words[k + 1] * 2 ** 20 + (words[k] >>> 12) + 0.5) / 2 ** 51 - 1);
    const radius = x * x + y * y;
    return radius < 1 ? x * Math.sqrt((-2 * Math.log(radius)) / radius) : normal(scenario, attempt + 1);
  };
  const { interest } = vasicek({ count: 300, years: 2, seed, initial: 0, mean: 0, speed: 0, volatility: 1 });
  expectClose(
    list(300, (s) => interest[2 * s + 1]),
    list(300, (s) => normal(s)),
  );
});

it.each(SEEDS)("a simulated life's fate is its own Philox word, for seed %d", (seed) => {
  // With an even chance of death, the word's top bit decides. Sixteen paths share four counters.
  const basis = { mortality: lifeTable({ qx: [0.5, 1] }), interest: 0 };
  const book = portfolio({ product: "term", age: 0, term: 1, sumAssured: [2, 8], count: [2, 1] });
  const lossOf = (path, life, row) => {
    const word = philox([4 * (path >> 4) + (path & 3), life, row, 0], keyOf(seed))[(path >> 2) & 3];
    return word < 2 ** 31 ? 1 : -1;
  };
  const expected = list(100, (path) => lossOf(path, 0, 0) + lossOf(path, 1, 0) + 4 * lossOf(path, 0, 1));
  expectClose(simulate(book, basis, { paths: 100, seed }).losses, expected);
});
