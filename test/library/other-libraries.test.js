import { describe, it } from "vitest";
import { annuity, decreasingCover, deferredCover, increasingCover, premium, reserves } from "komutasi";
import { cso1958, cso1980, sult, tmi1999 } from "komutasi/tables";
import { expectClose } from "../support/assertions.js";

describe("figures from lifecontingencies 1.5.2 (R)", () => {
  const second = (age, mortality, status) => ({ secondLife: { age, mortality, status } });

  it.each([
    [{ product: "whole-life", age: 58 }, tmi1999.female, 0.1, 0.1707087374954073],
    [{ product: "pure-endowment", age: 84, term: 7 }, cso1958.male, 0.1, 0.1201968222188691],
    [{ product: "endowment", age: 59, term: 17 }, tmi1999.male, 0.04, 0.5826481114305031],
    [{ product: "whole-life", age: 25, deathBenefit: deferredCover(14) }, cso1958.male, 0.05, 0.11472714713291328],
    [{ product: "whole-life", age: 7, claimTiming: "month-end" }, cso1958.male, 0.05, 0.07378818177414392],
    [{ product: "endowment", age: 72, term: 24, claimTiming: "month-end" }, tmi1999.male, -0.005, 1.0516859957050628],
    [{ product: "term", age: 37, term: 23, deathBenefit: increasingCover() }, tmi1999.male, 0.04, 0.9858927057459305],
    [
      { product: "term", age: 27, term: 11, sumAssured: 11, deathBenefit: decreasingCover(11) },
      tmi1999.female,
      0.025,
      0.06358546250922581,
    ],
    [
      { product: "term", age: 17, term: 4, ...second(21, cso1958.male, "joint") },
      cso1958.male,
      0.05,
      0.012608923127808412,
    ],
    [
      { product: "term", age: 49, term: 66, ...second(34, cso1980.female, "last-survivor") },
      cso1958.male,
      0.1,
      0.02421405288612782,
    ],
  ])("agree on single premium %#", (policy, mortality, interest, single) => {
    expectClose(premium(policy, { mortality, interest }), { single });
  });

  it.each([
    [{ age: 15 }, tmi1999.male, 0.075, 13.849754239830698],
    [{ age: 84, deferral: 5 }, tmi1999.female, 0.075, 1.460127713458225],
    [{ age: 24, term: 23, amount: increasingCover() }, cso1958.male, -0.005, 286.5001153778225],
    [{ age: 0, deferral: 21, frequency: 2 }, cso1980.male, 0.05, 6.456438129474422],
    [{ age: 61, deferral: 14, frequency: 12 }, cso1980.female, 0.04, 3.5464376599746474],
    [{ age: 79, deferral: 4, frequency: 12 }, tmi1999.female, 0, 4.885597164139995],
    [
      { age: 65, term: 11, deferral: 24, timing: "arrears", ...second(80, tmi1999.female, "last-survivor") },
      cso1980.female,
      0.025,
      0.3717407962442765,
    ],
  ])("agree on annuity %#", (terms, mortality, interest, value) => {
    expectClose(annuity(terms, { mortality, interest, fractional: "udd" }), value);
  });
});

describe("figures from LifeInsureR 1.0.2 (R)", () => {
  const policy = { product: "term", age: 14, term: 33, premiumTerm: 28, sumAssured: 250_000 };
  const expenses = { model: "classical", alpha: 0.01, beta: 0.05, gamma: 0.002, gammaPaidUp: 0.0005 };
  const basis = { mortality: cso1980.male, interest: 0.025, expenses };

  it("agree on premiums with classical expenses", () => {
    expectClose(premium(policy, basis), { net: 574.517464492, gross: 1277.019275594 });
  });

  it.each([
    ["zillmer", { 0: -2500, 1: -2135.775165336, 10: 136.047162386, 28: 4839.647014134, 32: 1200, 33: 0 }],
    ["premium-sufficiency", { 0: -2500, 1: -2121.442138849, 10: 298.100286008, 28: 5430.413591375, 32: 1325, 33: 0 }],
  ])("agree on %s reserves", (method, expected) => {
    expectClose(reserves(policy, basis, { method }), expected, { sum: policy.sumAssured });
  });
});

describe("figures from actuarialmath (Python), on the SULT at 5%", () => {
  const basis = { mortality: sult, interest: 0.05 };

  it.each([
    [{ product: "whole-life", age: 63 }, "net", { 6: 0.126455094 }],
    [{ product: "endowment", age: 68, term: 16 }, "net", { 10: 0.521384046 }],
    [{ product: "term", age: 53, term: 20 }, "full-preliminary-term", { 4: 0.00887474 }],
  ])("agree on the reserve of %j", (policy, method, expected) => {
    expectClose(reserves(policy, basis, { method }), expected, { abs: 1e-9 });
  });

  it("agree on the Society of Actuaries' sample questions 6.22 and 6.35", () => {
    const policy = { product: "whole-life", sumAssured: 100_000 };
    const monthly = { ...policy, age: 45, premiumTerm: 20, frequency: 12, claimTiming: "immediate" };
    expectClose(premium(monthly, { ...basis, fractional: "udd" }).net, 1228.880244581);
    const expenses = { model: "schedule", ofPremium: [0.19, 0.04] };
    expectClose(premium({ ...policy, age: 35 }, { ...basis, expenses }).gross, 534.40722343);
  });
});
