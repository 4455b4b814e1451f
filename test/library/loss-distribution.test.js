import { describe, expect, it } from "vitest";
import { lossDistribution, percentilePremium } from "komutasi";
import { sult } from "komutasi/tables";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { basis, endowment, tenLives, wholeLife } from "../support/fixtures.js";
import { total } from "../support/lists.js";
import { premiumBySummation, reservesBySummation } from "../support/oracle.js";
import { cases, generalCase } from "../support/random-cases.js";

describe("lossDistribution", () => {
  it("gives whole life of 200,000 at 45, on the SULT at 5%, a standard deviation of 25,441.69", () => {
    const { standardDeviation } = lossDistribution(
      { ...wholeLife, sumAssured: 200_000 },
      { mortality: sult, interest: 0.05 },
    );
    expect(standardDeviation).toBeCloseTo(25_441.69, 2);
  });

  it("has an endowment's variance, (S + P/d)² (²A − A²)", () => {
    const policy = { product: "endowment", age: 50, term: 20 };
    const { single: A, net } = premiumBySummation(policy, basis);
    const secondMoment = premiumBySummation(policy, { ...basis, interest: 1.05 ** 2 - 1 }).single;
    expectClose(lossDistribution(policy, basis), { mean: 0, variance: (1 + net * 21) ** 2 * (secondMoment - A * A) });
  });

  it("has the reserve as its mean at any duration, when deaths are spread evenly", () => {
    for (const input of cases(200, 50, generalCase)) {
      const [policy, basis] = [input.policy, { ...input.basis, fractional: "udd" }];
      const held = reservesBySummation(policy, basis);
      for (const duration of [0, Math.floor(held.length / 2), held.length - 1]) {
        const { mean, probabilities } = lossDistribution(policy, basis, { duration });
        expectClose([mean, total(probabilities)], [held[duration], 1], { sum: policy.sumAssured, input });
      }
    }
  });

  it("lists each outcome, and reads quantiles and the chance of loss from them", () => {
    const input = [
      { product: "term", age: 0, term: 3, sumAssured: 100 },
      { mortality: tenLives, interest: 0 },
    ];
    expectClose(lossDistribution(...input, { premium: 10, levels: [0.7, 0.71, 0.9, 0.95] }), {
      losses: [90, 80, 70, -30],
      probabilities: [0.1, 0.1, 0.1, 0.7],
      mean: 3,
      chanceOfLoss: 0.3,
      quantiles: [{ loss: -30 }, { loss: 70 }, { loss: 80 }, { loss: 90 }],
    });
  });

  it("follows a status of two lives", () => {
    for (const status of ["joint", "last-survivor"]) {
      const policy = { ...wholeLife, secondLife: { age: 50, status } };
      expectClose(lossDistribution(policy, basis, { premium: 0 }).mean, premiumBySummation(policy, basis).single);
    }
  });

  it("refuses a duration after the end", () => {
    expectRefusal(() => lossDistribution(endowment, basis, { duration: 21 }), "invalid-value", "duration");
  });
});

describe("percentilePremium", () => {
  it("is for one policy the least premium whose chance of loss is small enough", () => {
    const premium = percentilePremium(wholeLife, basis, { policies: 1, level: 0.9 });
    expect(lossDistribution(wholeLife, basis, { premium }).chanceOfLoss).toBeLessThanOrEqual(0.1);
    expect(lossDistribution(wholeLife, basis, { premium: premium * 0.9999 }).chanceOfLoss).toBeGreaterThan(0.1);
  });

  it.each([
    [0.95, 1.6448536269514722],
    [0.999, 3.090232306167813],
    [0.25, -0.6744897501960817],
  ])("puts the mean loss of many policies the normal quantile of %d below 0", (level, z) => {
    const premium = percentilePremium(endowment, basis, { policies: 400, level });
    const { mean, standardDeviation } = lossDistribution(endowment, basis, { premium });
    expectClose(-mean / (standardDeviation / 20), z);
  });
});
