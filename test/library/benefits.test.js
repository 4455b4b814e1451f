import { describe, expect, it } from "vitest";
import {
  decreasingCover,
  deferredCover,
  increasingCover,
  loanCover,
  premium,
  reserves,
  stagedBenefits,
} from "komutasi";
import { expectClose } from "../support/assertions.js";
import { basis, endowment } from "../support/fixtures.js";
import { list } from "../support/lists.js";
import { premiumBySummation, reservesBySummation } from "../support/oracle.js";
import { cases, generalCase } from "../support/random-cases.js";

describe("benefit shapes", () => {
  it("defer, raise and lower the cover by policy year", () => {
    expect(deferredCover(2)).toEqual([0, 0, 1]);
    expect(decreasingCover(4)).toEqual([1, 0.75, 0.5, 0.25, 0]);
    expect(increasingCover({ step: 0.5, years: 3 })).toEqual([1, 1.5, 2]);
    expectClose(increasingCover({ rate: 0.1, years: 3 }), [1, 1.1, 1.21]);
  });

  it("follow a loan's balance, repayment by repayment", () => {
    const repayment = 0.01 / (1 - 1.01 ** -60);
    const balances = [1];
    for (let month = 0; month < 60; month++) balances.push(balances[month] * 1.01 - repayment);
    expectClose(
      loanCover({ years: 5, interest: 0.12, frequency: 12 }),
      list(6, (year) => balances[12 * year]),
    );
    expectClose(loanCover({ years: 2, interest: 0 }), [1, 0.5, 0]);
  });

  it("make staged benefits cost their pure endowments", () => {
    const single = (policy) => premium(policy, basis).single;
    const pure = (term) => single({ product: "pure-endowment", age: 35, term, sumAssured: 1e6 });
    const staged = single({ ...endowment, survivalBenefit: stagedBenefits({ 6: 0.1, 12: 0.2 }) });
    expectClose(staged, single(endowment) + 0.1 * pure(6) + 0.2 * pure(12));
  });
});

describe("return of premiums", () => {
  it("makes a pure endowment at no interest a plain savings plan", () => {
    const policy = { product: "pure-endowment", age: 50, term: 10, sumAssured: 1000, returnOfPremiums: true };
    expectClose(
      reserves(policy, { ...basis, interest: 0 }),
      list(11, (t) => 100 * t),
    );
  });

  it("equals direct summation, with the gross premium refunded", () => {
    for (const input of cases(150, 5, generalCase)) {
      const policy = {
        ...input.policy,
        product: "endowment",
        age: 30,
        term: 18,
        premiumTerm: 12,
        returnOfPremiums: true,
      };
      const options = { sum: policy.sumAssured, input: [policy, input.basis] };
      expectClose(premium(policy, input.basis), premiumBySummation(policy, input.basis), options);
      for (const method of ["net", "retrospective", "premium-sufficiency"]) {
        expectClose(
          reserves(policy, input.basis, { method }),
          reservesBySummation(policy, input.basis, { method }),
          options,
        );
      }
    }
  });
});
