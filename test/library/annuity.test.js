import { describe, expect, it } from "vitest";
import { annuity, premium, reserves } from "komutasi";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { basis, tenLives } from "../support/fixtures.js";
import { list } from "../support/lists.js";
import { annuityBySummation, premiumBySummation } from "../support/oracle.js";
import { cases, generalCase } from "../support/random-cases.js";

describe("annuity", () => {
  it("equals direct summation for any term, deferral, timing, amount and guarantee", () => {
    const make = (random) => {
      const { whole, pick, sometimes } = random;
      const {
        policy: { age, term, frequency, rating },
        basis,
      } = generalCase(random);
      const terms = {
        age,
        term,
        frequency,
        rating,
        deferral: sometimes(whole(1, 60), 0.5),
        timing: pick(["advance", "arrears"]),
        amount: sometimes([1, 3, 0, 2]),
        guarantee: sometimes(whole(1, term ?? 70)),
      };
      return [terms, basis];
    };
    for (const input of cases(500, 6, make)) expectClose(annuity(...input), annuityBySummation(...input), { input });
  });

  it("monthly under udd is α(12) ä − β(12)", () => {
    const [i, d] = [0.05, 0.05 / 1.05];
    const [i12, d12] = [12 * (1.05 ** (1 / 12) - 1), 12 * (1 - 1.05 ** (-1 / 12))];
    const expected = (i * d * annuity({ age: 60 }, basis) - (i - i12)) / (i12 * d12);
    expectClose(annuity({ age: 60, frequency: 12 }, { ...basis, fractional: "udd" }), expected);
  });

  it("monthly by Woolhouse is ä − 11/24", () => {
    expectClose(annuity({ age: 60, frequency: 12 }, basis), annuity({ age: 60 }, basis) - 11 / 24);
  });

  it("pays a guarantee that outlasts the table", () => {
    expectClose(annuity({ age: 8, deferral: 1, guarantee: 5 }, { mortality: tenLives, interest: 0 }), 2.5);
  });

  it("is worth nothing for no years, or when deferred past the table", () => {
    expect(annuity({ age: 40, term: 0 }, basis)).toBe(0);
    expect(annuity({ age: 40, deferral: 100 }, basis)).toBe(0);
  });

  it("refuses a guarantee longer than its term", () => {
    expectRefusal(() => annuity({ age: 60, term: 5, guarantee: 6 }, basis), "invalid-value", "guarantee");
  });
});

describe("a deferred annuity bought by premiums", () => {
  const payout = { deferral: 20, frequency: 12, guarantee: 5 };
  const policy = { product: "deferred-annuity", age: 40, sumAssured: 1200, payout };
  const income = (t) => 1200 * annuityBySummation({ ...payout, age: 40 + t, deferral: 20 - t }, basis);
  const premiums = (t) => annuityBySummation({ age: 40 + t, term: 20 - t }, basis);

  it("spreads the annuity's value over the deferral", () => {
    expectClose(premium(policy, basis), { single: income(0), net: income(0) / premiums(0) });
  });

  it("reserves the income to come, with what is left of the guarantee, less the premiums to come", () => {
    const expected = list(60, (t) =>
      t <= 20
        ? income(t) - (income(0) / premiums(0)) * premiums(t)
        : 1200 * annuityBySummation({ age: 40 + t, frequency: 12, guarantee: Math.max(25 - t, 0) }, basis),
    );
    expectClose(reserves(policy, basis).slice(0, 60), expected, { sum: 1200 });
  });

  it("refunds premiums only on death before the income starts", () => {
    const savings = { product: "pure-endowment", age: 40, term: 20, sumAssured: income(20), returnOfPremiums: true };
    expectClose(premium({ ...policy, returnOfPremiums: true }, basis), premiumBySummation(savings, basis));
  });

  it("takes no premium once the income has started", () => {
    expectRefusal(() => premium({ ...policy, premiumTerm: 21 }, basis), "invalid-value", "premiumTerm", /at most 20/);
  });
});
