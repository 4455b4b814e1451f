import { expect, test } from "vitest";
import { seeded } from "../../bench/inputs";
import { basicTerm } from "../../examples/basic-term/model";

function makeData(seed) {
  const random = seeded(seed);
  const below = (count) => Math.floor(random() * count);
  const list = (length, make) => Array.from({ length }, (_, k) => make(k));
  const point = () => ({
    age_at_entry: 20 + below(30),
    policy_term: 5 + 5 * below(3),
    policy_count: below(50),
    sum_assured: 1e4 + below(1e6),
  });
  const rates = (age) => list(6, (year) => Math.min(1, 1e-4 * 1.1 ** (age - 15) * (0.6 + 0.08 * year)));
  return {
    mortality: list(103, (k) => ({ Age: 18 + k, ...rates(18 + k) })),
    spotRates: list(25, (year) => ({ year, zero_spot: random() / 20 })),
    premiumRates: list(90, (k) => ({
      age_at_entry: 20 + (k % 30),
      policy_term: 5 + 5 * Math.floor(k / 30),
      premium_rate: random() / 2000,
    })),
    newBusiness: list(100, point),
    inForce: list(300, () => ({ ...point(), duration_mth: below(230) - 40 })),
  };
}

/** One policy, month by month. */
function walk(data, point, premium) {
  const values = { annuity: 0, claims: 0, net: 0 };
  const start = point.duration_mth ?? 0;
  for (let month = Math.max(start, 0), alive = 1; month < 12 * point.policy_term; month++) {
    const t = month - start;
    const year = Math.floor(month / 12);
    const monthly = (rate) => 1 - (1 - rate) ** (1 / 12);
    const dying = monthly(data.mortality[point.age_at_entry + year - 18][Math.min(year, 5)]);
    const worth = alive * (1 + data.spotRates[Math.floor(t / 12)].zero_spot) ** (-t / 12);
    values.annuity += worth;
    values.claims += worth * dying * point.sum_assured;
    values.net +=
      worth * ((year === 0 ? 0 : premium) - dying * point.sum_assured - (month === 0 ? 300 : 0) - 5 * 1.01 ** (t / 12));
    alive *= (1 - dying) * (1 - monthly(Math.max(0.1 - 0.02 * year, 0.02)));
  }
  return values;
}

test.each([1, 2, 3])(
  "the example equals a month-by-month walk of the model, with late starts and ended policies (seed %i)",
  (seed) => {
    const data = makeData(seed);
    const total = (points, premiumOf) =>
      points.reduce(
        (sum, point) => sum + point.policy_count * walk(data, point, Math.round(100 * premiumOf(point)) / 100).net,
        0,
      );
    const priced = (point) => (1.5 * walk(data, point, 0).claims) / walk(data, point, 0).annuity;
    const tabulated = (point) =>
      point.sum_assured *
      data.premiumRates.find((row) => row.age_at_entry === point.age_at_entry && row.policy_term === point.policy_term)
        .premium_rate;
    const { newBusiness, inForce } = basicTerm(data);
    expect(newBusiness / total(data.newBusiness, priced)).toBeCloseTo(1, 10);
    expect(inForce / total(data.inForce, tabulated)).toBeCloseTo(1, 10);
  },
);
