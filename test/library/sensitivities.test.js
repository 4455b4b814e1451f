import { describe, it } from "vitest";
import {
  disabilityGrid,
  disabilityPremium,
  premium,
  premiumGrid,
  reserveAt,
  reserveGrid,
  reserves,
  scaleTable,
  sensitivities,
  valuePortfolio,
} from "komutasi";
import { tmi2019 } from "komutasi/tables";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { basis, classical, disability, endowment, loading, METHODS, schedule, wholeLife } from "../support/fixtures.js";
import { atDurations, expectSingleCalls } from "../support/grids.js";
import { bookOf, cases, generalCase, randomRows } from "../support/random-cases.js";

const plus = (value, h) => (typeof value === "number" ? value + h : value.map((each) => each + h));

function moved(basis, direction, h) {
  const { interest, mortality, expenses } = basis;
  if (direction === "mortality") return { ...basis, mortality: scaleTable(mortality, 1 + h) };
  if (direction !== "interest")
    return { ...basis, expenses: { ...expenses, [direction]: plus(expenses[direction], h) } };
  const [curve] = Object.keys(interest);
  return { ...basis, interest: curve ? { [curve]: plus(interest[curve], h) } : interest + h };
}

/** Central differences over five points, whose error falls with the fourth power of the step. */
function differences(figures, basis, direction, order = 1) {
  const h = ["constant", "perPolicy", "perClaim"].includes(direction) ? 1 : order === 1 ? 2e-5 : 2e-4;
  const weights = order === 1 ? [1, -8, 0, 8, -1] : [-1, 16, -30, 16, -1];
  const values = weights.map((_, k) => figures(moved(basis, direction, (k - 2) * h)));
  return values[0].map(
    (_, i) => weights.reduce((sum, weight, k) => sum + weight * values[k][i], 0) / (12 * h ** order),
  );
}

const flat = ({ single, net, gross, reserves }) => [single, net, gross, ...reserves];
const ratesOf = ({ expenses = {} }) => Object.keys(expenses).filter((name) => name !== "model");
// Differences keep about seven digits, and second differences about five.
const tolerance = (sum, order = 1) => (order === 1 ? { rel: 1e-7, abs: 1e-8 * sum } : { rel: 1e-5, abs: 1e-5 * sum });

function expectDifferences(policy, basis, options = {}) {
  const figures = (moved) => flat({ ...premium(policy, moved), reserves: reserves(policy, moved, options) });
  const exact = sensitivities(policy, basis, options);
  const S = policy.sumAssured;
  for (const direction of ["interest", "mortality", ...ratesOf(basis)]) {
    const input = [direction, policy, basis, options];
    expectClose(flat(exact[direction] ?? exact.expenses[direction]), differences(figures, basis, direction), {
      ...tolerance(S),
      input,
    });
  }
  const values = figures(basis);
  const scaled = (ratios, sign) => flat(ratios).map((ratio, k) => sign * ratio * values[k]);
  const input = [policy, basis, options];
  expectClose(scaled(exact.duration, -1), differences(figures, basis, "interest"), { ...tolerance(S), input });
  expectClose(scaled(exact.convexity, 1), differences(figures, basis, "interest", 2), { ...tolerance(S, 2), input });
}

describe("a policy's derivatives agree with central differences", () => {
  it.each(METHODS)("by the %s method", (method) => {
    for (const { policy, basis } of cases(12, 40 + METHODS.indexOf(method), generalCase)) {
      // Moving the table moves a rating's cap at q = 1 too, so the rating here stays below it.
      const rating = policy.rating && { ...policy.rating, mortalityMultiple: 0.5 };
      const term = policy.term && Math.min(policy.term, 30);
      const expenses = method === "zillmer" ? classical : basis.expenses;
      const premiumTerm = policy.premiumTerm && Math.min(policy.premiumTerm, 30);
      const mortality = basis.mortality.maxAge > 120 ? tmi2019.female : basis.mortality;
      expectDifferences({ ...policy, rating, term, premiumTerm }, { ...basis, mortality, expenses }, { method });
    }
  });

  it.each([
    [
      "at no interest, with claims paid at once",
      { ...endowment, claimTiming: "immediate", frequency: 12 },
      { interest: 0, fractional: "constant-force" },
    ],
    ["with returned premiums", { ...endowment, returnOfPremiums: true }, { expenses: loading }],
    [
      "with rating extras",
      { ...endowment, rating: { premiumMultiple: 1.5, flatExtra: 0.01, mortalityMultiple: 2 } },
      { expenses: schedule },
    ],
    ["on a joint life", { ...wholeLife, secondLife: { age: 40, status: "joint" } }, {}],
    ["on a last survivor", { ...wholeLife, secondLife: { age: 40, status: "last-survivor" } }, {}, { alive: "both" }],
    [
      "for a deferred annuity",
      {
        product: "deferred-annuity",
        age: 40,
        sumAssured: 1000,
        payout: { deferral: 20, guarantee: 10, frequency: 12 },
      },
      {},
    ],
    [
      "with riders",
      { ...endowment, sex: "male", riders: [{ benefit: "waiver" }, { benefit: "instalments", instalments: 5 }] },
      { disability, expenses: classical },
    ],
  ])("%s", (_, policy, changes, options) => expectDifferences(policy, { ...basis, ...changes }, options));
});

describe.each([loading, classical, schedule])("with the $model model", (expenses) => {
  const priced = { mortality: tmi2019, interest: 0.05, expenses, disability };
  const directions = ["interest", "mortality", ...ratesOf(priced)];
  const options = { method: "premium-sufficiency" };

  it("a grid's derivatives are those of single calls", () => {
    const policy = { ...endowment, sex: "male" };
    const axes = { mortalityMultiple: [1, 2], interest: [0.02, 0.06], age: [30, 50, 120] };
    for (const derivative of directions) {
      const exact = (...input) => {
        const all = sensitivities(...input, options);
        return all[derivative] ?? all.expenses[derivative];
      };
      expectSingleCalls(
        premiumGrid(policy, priced, axes, { measure: "gross", derivative }),
        policy,
        priced,
        (p, b) => exact(p, b).gross,
      );
      expectSingleCalls(
        reserveGrid(policy, priced, axes, { ...options, derivative }),
        policy,
        priced,
        (p, b, durations) => atDurations(exact(p, b).reserves, durations),
      );
    }
  });

  it("those of disability cover, and of reserves between anniversaries, agree with central differences", () => {
    const cover = { benefit: "annuity", age: 35, term: 20, sex: "female", amount: 1e6 };
    const policy = { ...endowment, sex: "male", frequency: 4 };
    const figures = (moved) => [
      disabilityPremium(cover, moved).gross,
      reserveAt(policy, moved, { ...options, duration: 4.6 }).reserve,
    ];
    for (const derivative of directions) {
      const exact = [
        ...disabilityGrid(cover, priced, {}, { measure: "gross", derivative }).values,
        ...reserveGrid(policy, priced, { duration: [4.6] }, { ...options, derivative }).values,
      ];
      expectClose(exact, differences(figures, priced, derivative), { ...tolerance(1e6), input: derivative });
    }
  });

  it.each([undefined, { returnOfPremiums: true }])(
    "a portfolio's agree with central differences, with features %j",
    (features) => {
      const more = ({ pick }) => ({
        age: pick([25, 30]),
        frequency: pick([1, 12]),
        yearFraction: pick([0, 0.4]),
        premiumMultiple: pick([1, 1.5]),
        flatExtra: pick([0, 0.01]),
      });
      const book = bookOf(randomRows(40, 11, more), features);
      const totals = ({ net, gross, reserve }) => [net, gross, reserve];
      const figures = (moved) => totals(valuePortfolio(book, moved, options).totals);
      const exact = sensitivities(book, priced, options);
      for (const direction of directions) {
        expectClose(totals(exact[direction] ?? exact.expenses[direction]), differences(figures, priced, direction), {
          ...tolerance(1e6),
          input: direction,
        });
      }
      const curvature = differences(figures, priced, "interest", 2).map((value, k) => value / figures(priced)[k]);
      expectClose(totals(exact.convexity), curvature, tolerance(1, 2));
    },
  );
});

it("refuses the derivative of a floored reserve, or by a rate that the model lacks", () => {
  expectRefusal(
    () => reserveGrid(endowment, basis, {}, { floor: true, derivative: "interest" }),
    "unsupported-combination",
    "floor",
  );
  expectRefusal(() => premiumGrid(endowment, basis, {}, { derivative: "alpha" }), "invalid-value", "derivative");
});
