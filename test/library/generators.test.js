import { describe, expect, it } from "vitest";
import { cir, leeCarter, vasicek } from "komutasi";
import { expectClose } from "../support/assertions.js";
import { list, mean, variance } from "../support/lists.js";

const paths = { count: 20_000, years: 8, seed: 5 };
const rates = { initial: 0.08, mean: 0.04, speed: 0.3 };

/** Each within four of its own standard errors. */
function expectMoments(sample, expectedMean, expectedVariance) {
  const squares = sample.map((value) => (value - expectedMean) ** 2);
  for (const [values, expected] of [
    [sample, expectedMean],
    [squares, expectedVariance],
  ]) {
    expectClose(mean(values), expected, { abs: 4 * Math.sqrt(variance(values) / values.length) });
  }
}

const inYearOf = (values, year) => list(paths.count, (s) => values[s * paths.years + year]);

describe.each([1, 7])("after %i years", (t) => {
  const kept = Math.exp(-0.3 * t);

  it("Vasicek rates have their closed-form moments", () => {
    const { interest } = vasicek({ ...paths, ...rates, volatility: 0.01 });
    expectMoments(inYearOf(interest, t), 0.04 + 0.04 * kept, (0.01 ** 2 * (1 - kept ** 2)) / 0.6);
  });

  it.each([0.05, 0.4])("CIR rates with volatility %d have theirs, and are never negative", (volatility) => {
    const { interest } = cir({ ...paths, ...rates, volatility });
    const spread = (volatility ** 2 / 0.3) * (0.08 * (kept - kept ** 2) + (0.04 * (1 - kept) ** 2) / 2);
    expectMoments(inYearOf(interest, t), 0.04 + 0.04 * kept, spread);
    expect(interest.every((rate) => rate >= 0)).toBe(true);
  });

  it("Lee-Carter multiples are exp(b k), for a random walk k", () => {
    const { mortality, ages } = leeCarter({ ...paths, b: [0.02, 0.01], minAge: 40, drift: -1.5, volatility: 2 });
    const [first, second] = [0, 1].map((age) =>
      list(paths.count, (s) => Math.log(mortality[(s * paths.years + t) * 2 + age])),
    );
    expect(ages).toEqual({ minAge: 40, count: 2 });
    expectMoments(first, 0.02 * -1.5 * t, 0.02 ** 2 * 4 * t);
    expectClose(
      second,
      first.map((value) => value / 2),
    );
  });
});

it.each([vasicek, cir])("rates without volatility fall smoothly to their mean (%#)", (generator) => {
  const { interest } = generator({ count: 1, years: 5, seed: 1, ...rates, volatility: 0 });
  expectClose(
    interest,
    list(5, (t) => 0.04 + 0.04 * Math.exp(-0.3 * t)),
  );
});

it.each([vasicek, cir])("a path depends on the seed, and not on how many are made (%#)", (generator) => {
  const made = (count, seed) => generator({ count, years: 3, seed, ...rates, volatility: 0.02 }).interest;
  expect(made(700, 9).slice(0, 900)).toEqual(made(300, 9));
  expect(made(1, 9 + 2 ** 32)).not.toEqual(made(1, 9));
});
