import { describe, expect, it } from "vitest";
import { cashValues, lien, premium, reserves, scaleTable } from "komutasi";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { basis as plain, classical, endowment, schedule, wholeLife } from "../support/fixtures.js";
import { list } from "../support/lists.js";
import { premiumBySummation } from "../support/oracle.js";

const basis = { ...plain, expenses: classical };

describe("ratings", () => {
  it.each([0, 0.5, 2, 40])("price a mortality multiple of %d as the scaled table does", (mortalityMultiple) => {
    const scaled = { ...basis, mortality: scaleTable(basis.mortality, mortalityMultiple) };
    expectClose(reserves({ ...wholeLife, rating: { mortalityMultiple } }, basis), reserves(wholeLife, scaled), {
      sum: 1e6,
    });
  });

  it("price an age shift as an older life", () => {
    expect(premium({ ...endowment, rating: { ageShift: 5 } }, basis)).toEqual(
      premium({ ...endowment, age: 40 }, basis),
    );
  });

  it.each([
    [{ premiumMultiple: 1.25 }, (gross) => 0.25 * gross],
    [{ flatExtra: 0.005 }, () => 5000],
    [{ flatExtra: 0.005, flatExtraYears: 3 }, () => 5000],
  ])("add %j to the gross premium, and to no reserve or cash value", (rating, extraOn) => {
    const rated = { ...endowment, rating };
    const { net, gross } = premiumBySummation(endowment, basis);
    expectClose(premium(rated, basis), { net, gross: gross + extraOn(gross), ratingExtra: extraOn(gross) });
    const options = { method: "premium-sufficiency" };
    expect(reserves(rated, basis, options)).toEqual(reserves(endowment, basis, options));
    expect(cashValues(rated, basis, options)).toEqual(cashValues(endowment, basis, options));
  });
});

describe("a lien", () => {
  const rated = { ...endowment, rating: { mortalityMultiple: 1.5 } };

  it.each([
    [{}, classical],
    [{ years: 15 }, undefined],
    [{ shape: "decreasing" }, schedule],
  ])("with %j makes the standard premium fair", (options, expenses) => {
    const priced = { ...plain, expenses };
    const { cut, deathBenefit, premium: charged } = lien(rated, priced, options);
    const { years = 20, shape } = options;
    expectClose(
      deathBenefit,
      list(20, (j) => (j >= years ? 1 : 1 - cut * (shape ? 1 - j / years : 1))),
    );
    expectClose(charged, premiumBySummation(endowment, priced).gross);
    expectClose(premiumBySummation({ ...rated, deathBenefit }, priced).gross, charged);
  });

  it("balances when premiums are returned on death too", () => {
    const policy = { ...rated, returnOfPremiums: true };
    const { deathBenefit, premium: charged } = lien(policy, basis);
    expectClose(premiumBySummation({ ...policy, deathBenefit }, basis).gross, charged);
  });

  it("is refused when no cut is enough, or none is needed", () => {
    expectRefusal(
      () => lien({ ...rated, rating: { mortalityMultiple: 5 } }, basis, { years: 1 }),
      "no-solution",
      "years",
    );
    expectRefusal(
      () => lien({ ...rated, rating: { mortalityMultiple: 0.5 } }, basis),
      "no-solution",
      "rating",
      /better/,
    );
  });
});
