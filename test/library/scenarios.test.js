import { describe, expect, it } from "vitest";
import { portfolio, stress, valuePortfolio, valueScenarios } from "komutasi";
import { tmi2019 } from "komutasi/tables";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { basis as plain, endowment, selectTable } from "../support/fixtures.js";
import { inYear, list, total } from "../support/lists.js";
import { claimValue, discountOf, paymentValue, premiumBySummation, presentValue, ratesOf } from "../support/oracle.js";
import { bookOf, policyOf, randomRows, seeded } from "../support/random-cases.js";

const basis = { mortality: tmi2019, interest: 0.05 };

/** One row in scenario s, by direct summation with the net premium held as priced. */
function valueRow(row, features, basis, { years, interest, interestShift, mortality, ages }, s) {
  const policy = policyOf(row, features);
  const { duration: from, sumAssured: S, deathBenefit = 1, survivalBenefit = 0 } = { ...row, ...features };
  const slot = (j) => s * years + Math.min(Math.max(j - from, 0), years - 1);
  const place = (j) =>
    ages ? slot(j) * ages.count + Math.min(Math.max(row.age + j - ages.minAge, 0), ages.count - 1) : slot(j);
  const rates = ratesOf(basis.mortality, policy).map((q, j) =>
    q === 1 ? 1 : Math.min(1, q * (mortality?.[place(j)] ?? 1)),
  );
  const forward = rates.map(
    (_, j) => (interest?.[slot(j)] ?? 1 / discountOf(basis.interest, j) - 1) + (interestShift?.[s] ?? 0),
  );
  const n = Math.min(row.term ?? Infinity, rates.length);
  const due = (t) => (t === 0 ? 0 : S * inYear(survivalBenefit, t - 1));
  const outgo = (j, q, v) =>
    due(j) +
    (row.product === "pure-endowment" ? 0 : S * inYear(deathBenefit, j) * claimValue(q, v, policy.claimTiming));
  const pay = (j, q, v) => paymentValue(q, v, row.frequency, policy.premiumTiming, basis.fractional);
  return {
    benefits: presentValue(rates, { forward }, from, n, outgo, due(n) + (row.product === "term" ? 0 : S)),
    premiums:
      premiumBySummation(policy, basis).net *
      presentValue(rates, { forward }, from, Math.min(row.premiumTerm ?? n, n), pay),
  };
}

const { between } = seeded(60);
const draws = (length, low, high) => Float64Array.from({ length }, () => between(low, high));
const scenarios = { count: 3, years: 6, interest: draws(18, -0.02, 0.12), mortality: draws(18, 0.5, 3) };
const byAge = {
  count: 3,
  years: 4,
  ages: { minAge: 35, count: 20 },
  mortality: draws(240, 0.5, 2),
  interestShift: draws(3, -0.02, 0.02),
};
const varied = ({ pick }) => ({ frequency: pick([1, 4, 12]), mortalityMultiple: pick([1, 0.6]) });
const features = {
  claimTiming: "immediate",
  premiumTiming: "arrears",
  deathBenefit: [0.5, 1, 2],
  survivalBenefit: [0, 0.1, 0],
};

describe("valueScenarios", () => {
  it.each([
    ["paths of interest and mortality", scenarios, {}],
    ["shocks by age, and shifts", byAge, {}],
    ["instalments by Woolhouse", scenarios, { more: varied }],
    ["instalments by udd, and shared features", scenarios, { more: varied, features, pricing: { fractional: "udd" } }],
    [
      "instalments by constant force",
      byAge,
      { more: varied, features: { claimTiming: "month-end" }, pricing: { fractional: "constant-force" } },
    ],
    [
      "a select table and a forward curve",
      byAge,
      {
        features: { claimTiming: "mid-year" },
        pricing: { mortality: selectTable, interest: { forward: [0.03, 0.04, 0.06] } },
      },
    ],
  ])("equals direct summation under %s", (_, given, { more, features, pricing }) => {
    const rows = randomRows(60, 12, more);
    const priced = { ...basis, ...pricing };
    const sumOf = (name) =>
      list(3, (s) => total(rows.map((row) => row.count * valueRow(row, features, priced, given, s)[name])));
    const [benefits, premiums] = [sumOf("benefits"), sumOf("premiums")];
    const reserve = benefits.map((value, s) => value - premiums[s]);
    expectClose(valueScenarios(bookOf(rows, features), priced, given), { benefits, premiums, reserve });
  });

  it.each([
    ["ratings", undefined, { interest: { spot: [0.03, 0.05] } }],
    ["returned premiums", { returnOfPremiums: true }, { expenses: { model: "loading", loading: 0.1, constant: 50 } }],
  ])(
    "is the book's reserve when nothing changes, with %s and policies yet to start or at their end",
    (_, features, pricing) => {
      const rows = randomRows(200, 13, (random) => ({
        ...varied(random),
        product: "endowment",
        age: 30,
        term: 12,
        premiumTerm: 9,
        ageShift: random.whole(-2, 2),
        duration: random.whole(-2, 12),
      }));
      const input = [bookOf(rows, features), { ...basis, ...pricing }];
      expectClose(valueScenarios(...input, { count: 1, years: 1 }).reserve, [valuePortfolio(...input).totals.reserve]);
    },
  );

  it("values a scenario alike wherever it stands among hundreds", () => {
    const book = bookOf(randomRows(20, 14));
    const repeated = (values) => Float64Array.from({ length: 601 * 6 }, (_, k) => values[k % 18]);
    const many = {
      count: 601,
      years: 6,
      interest: repeated(scenarios.interest),
      mortality: repeated(scenarios.mortality),
    };
    const { reserve } = valueScenarios(book, basis, scenarios);
    expectClose(
      valueScenarios(book, basis, many).reserve,
      list(601, (s) => reserve[s % 3]),
    );
  });

  it("stays right with more distinct lives than the kernel holds", () => {
    const mortalityMultiple = list(20_000, (k) => 1 + k / 20_000);
    const book = portfolio({
      product: "endowment",
      age: 40,
      term: 5,
      duration: 2,
      sumAssured: 1000,
      mortalityMultiple,
    });
    expectClose(valueScenarios(book, plain, { count: 1, years: 1 }).reserve, [
      valuePortfolio(book, plain).totals.reserve,
    ]);
  });

  it("refuses arrays of the wrong length", () => {
    expectRefusal(
      () => valueScenarios(endowment, plain, { ...scenarios, years: 5 }),
      "invalid-value",
      "scenarios.interest",
      /15 numbers/,
    );
  });
});

describe("stress", () => {
  it("revalues the benefits under ±100 bp and mortality +15% and −20%", () => {
    const single = (interest, mortalityMultiple) =>
      premiumBySummation({ ...endowment, rating: { mortalityMultiple } }, { ...plain, interest }).single;
    const results = stress(endowment, plain);
    expect(results.map(({ name }) => name)).toEqual([
      "base",
      "interest +100bp",
      "interest -100bp",
      "mortality +15%",
      "mortality -20%",
    ]);
    expectClose(
      results.map(({ benefits }) => benefits),
      [single(0.05, 1), single(0.06, 1), single(0.04, 1), single(0.05, 1.15), single(0.05, 0.8)],
    );
  });

  it("gives each of the caller's stresses as a change from the base", () => {
    const [base, both] = stress(bookOf(randomRows(10, 15)), basis, {
      both: { interestShift: -0.02, mortalityMultiple: 1.3 },
    });
    expect(base.change).toBe(0);
    expect(both.change).toBeGreaterThan(0);
    expectClose(both.change, both.benefits - both.premiums - base.reserve);
  });
});
