import { describe, it } from "vitest";
import { premium, premiumGrid, reserveGrid, reserves, valuePortfolio } from "komutasi";
import { sult, tmi2019 } from "komutasi/tables";
import { expectClose } from "../support/assertions.js";
import { classical, METHODS } from "../support/fixtures.js";
import { premiumBySummation, reservesBySummation } from "../support/oracle.js";
import { bookOf } from "../support/random-cases.js";

// Differences of commutation columns cancel at the lowest rates, and accumulations overflow at the highest.
const POLICIES = [0, 30, 75, 108].flatMap((age) => [
  { product: "whole-life", age },
  { product: "whole-life", age, premiumTerm: 10 },
  { product: "term", age, term: 1 },
  { product: "term", age, term: 60, premiumTerm: 5 },
  { product: "endowment", age, term: 90 },
  { product: "pure-endowment", age, term: 3 },
]);

describe.each([-0.05, -1e-9, 0, 1e-9, 0.5, 0.999])(
  "at interest of %d, to 1e-9 of the value and 1e-10 of the sum",
  (interest) => {
    const bases = [sult, tmi2019.male].map((mortality) => ({ mortality, interest, expenses: classical }));

    it("premiums equal direct summation, alone and in a grid", () => {
      for (const basis of bases) {
        for (const policy of POLICIES) {
          const expected = premiumBySummation(policy, basis);
          const input = [policy, basis];
          expectClose(premium(...input), expected, { input });
          for (const measure in expected)
            expectClose(premiumGrid(...input, {}, { measure }).values, [expected[measure]], { input });
        }
      }
    });

    it.each(METHODS)("%s reserves equal it, alone, in a grid and in a portfolio", (method) => {
      const [basis] = bases;
      for (const policy of POLICIES) {
        const input = [policy, basis, { method }];
        const expected = reservesBySummation(...input);
        expectClose(reserves(...input), expected, { input });
        expectClose(reserveGrid(policy, basis, { duration: [...expected.keys()] }, { method }).values, expected, {
          input,
        });
        const book = bookOf(expected.map((_, duration) => ({ ...policy, sumAssured: 1, duration })));
        expectClose(valuePortfolio(book, basis, { method }).reserve, expected, { input });
      }
    });

    it("payments within the year equal it", () => {
      for (const claimTiming of ["mid-year", "month-end", "immediate"]) {
        for (const fractional of ["woolhouse", "udd", "constant-force"]) {
          const input = [
            { product: "whole-life", age: 20, frequency: 12, claimTiming },
            { ...bases[0], fractional },
          ];
          expectClose(premium(...input), premiumBySummation(...input), { input });
        }
      }
    });
  },
);
