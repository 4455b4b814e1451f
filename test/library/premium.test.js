import { describe, expect, it } from "vitest";
import { annuity, premium, premiumBreakdown, renewalPremiums, sumAssuredFor } from "komutasi";
import { tmi1993 } from "komutasi/tables";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { basis, classical, endowment, loading, openTable, schedule, tenLives, termCover } from "../support/fixtures.js";
import { list, total } from "../support/lists.js";
import { premiumBySummation } from "../support/oracle.js";
import { cases, generalCase, levelCase } from "../support/random-cases.js";

describe("premium", () => {
  it.each([
    ["level policies", levelCase],
    ["any mix of benefits, timings, ratings, curves and expenses", generalCase],
  ])("equals direct summation for %s", (_, make) => {
    for (const input of cases(400, 1, make)) {
      const { policy, basis } = input;
      expectClose(premium(policy, basis), premiumBySummation(policy, basis), { sum: policy.sumAssured, input });
    }
  });

  it("satisfies A = 1 − d ä", () => {
    for (const { policy, basis } of cases(100, 2, levelCase)) {
      const { age, term } = policy;
      const { single } = premium({ product: term ? "endowment" : "whole-life", age, term }, basis);
      expectClose(single, 1 - (basis.interest / (1 + basis.interest)) * annuity({ age, term }, basis));
    }
  });

  it("cuts a term that runs past a closed table", () => {
    for (const term of [3, 4, 200]) {
      expectClose(premium({ product: "term", age: 7, term }, { mortality: tenLives, interest: 0 }), {
        single: 1,
        net: 0.5,
      });
    }
  });

  it("serves a policy up to the last rate of an open table, and no further", () => {
    const open = { mortality: openTable, interest: 0.05 };
    expectClose(premium(termCover, open), premiumBySummation(termCover, open));
    expectRefusal(() => premium({ ...termCover, term: 26 }, open), "outside-table", "term", /close/);
    expectRefusal(
      () => premium({ product: "whole-life", age: 40 }, { ...open, mortality: tmi1993 }),
      "outside-table",
      "term",
    );
  });

  it("gives the instalment with its modal loading, which changes nothing else", () => {
    const monthly = [
      { ...endowment, frequency: 12 },
      { ...basis, expenses: classical },
    ];
    const expected = premiumBySummation(...monthly);
    expectClose(premium({ ...monthly[0], modalLoading: 0.08 }, monthly[1]), {
      ...expected,
      instalment: (expected.gross * 1.08) / 12,
    });
  });

  it("is refused when expenses take all of it", () => {
    const expenses = { model: "schedule", ofPremium: 1 };
    expectRefusal(() => premium(endowment, { ...basis, expenses }), "no-solution", "premium", /ofPremium/);
  });
});

describe("sumAssuredFor", () => {
  it.each(["single", "net", "gross", "instalment"])("undoes the %s premium", (name) => {
    for (const input of cases(30, 3, generalCase)) {
      const policy = {
        ...input.policy,
        deathBenefit: undefined,
        maturityBenefit: undefined,
        product: "endowment",
        term: 10,
        premiumTerm: 7,
      };
      const given = { [name]: premium(policy, input.basis)[name] };
      expectClose(sumAssuredFor({ ...policy, sumAssured: 7 }, input.basis, given), policy.sumAssured, { input });
    }
  });

  it("says when the premium does not cover the fixed expenses", () => {
    expectRefusal(
      () => sumAssuredFor(endowment, { ...basis, expenses: loading }, { gross: 100 }),
      "no-solution",
      "gross",
      /150/,
    );
  });
});

describe("renewalPremiums", () => {
  it.each([1, 5, 7])("charges each period of %i years the level premium of that period alone", (every) => {
    const policy = { ...termCover, claimTiming: "mid-year" };
    const expected = list(25, (j) => {
      const start = j - (j % every);
      return premiumBySummation({ ...policy, age: 40 + start, term: Math.min(every, 25 - start) }, basis).net;
    });
    expectClose(renewalPremiums(policy, basis, { every }), expected);
  });

  it("is for death cover only", () => {
    expectRefusal(() => renewalPremiums(endowment, basis), "unsupported-combination", "product");
  });
});

describe("premiumBreakdown", () => {
  it("adds up to the gross premium in every year of the premium term", () => {
    for (const input of cases(150, 4, generalCase)) {
      const policy = { ...input.policy, rating: { ...input.policy.rating, premiumMultiple: 1.2, flatExtra: 0.002 } };
      const { risk, savings, expenses, ratingExtra } = premiumBreakdown(policy, input.basis);
      const m = Math.min(policy.premiumTerm ?? Infinity, risk.length);
      const sums = list(m, (j) => risk[j] + savings[j] + total(Object.values(expenses)) + ratingExtra);
      expectClose(sums, Array(m).fill(premium(policy, input.basis).gross), { sum: policy.sumAssured, input });
    }
  });

  it("charges as risk the discounted chance of paying the sum above the reserve", () => {
    const policy = { product: "endowment", age: 0, term: 2 };
    // At no interest P = 1/1.9, and the first reserve is 1 − P.
    const P = 1 / 1.9;
    expectClose(premiumBreakdown(policy, { mortality: tenLives, interest: 0 }), {
      risk: [0.1 * P, 0],
      savings: [0.9 * P, P],
    });
  });

  it("names each expense of the model", () => {
    const { expenses, gross } = premiumBreakdown(endowment, { ...basis, expenses: classical });
    expectClose(expenses, { alpha: 30_000 / annuity({ age: 35, term: 15 }, basis), beta: 0.05 * gross, gamma: 2000 });
    const scheduled = premiumBreakdown(endowment, { ...basis, expenses: schedule }).expenses;
    expect(["model", ...Object.keys(scheduled)]).toEqual(Object.keys(schedule));
  });
});
