import { describe, expect, it } from "vitest";
import { deathProbability, lifeExpectancy, lifeTable, survivalProbability } from "komutasi";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { openTable, selectTable, tenLives } from "../support/fixtures.js";

describe("at whole ages", () => {
  it("survival and deferred death are ratios of survivors", () => {
    expectClose(survivalProbability(tenLives, { age: 2, years: 3 }), 5 / 8);
    expectClose(deathProbability(tenLives, { age: 2 }), 1 / 8);
    expectClose(deathProbability(tenLives, { age: 2, deferral: 3, years: 2 }), 2 / 8);
    expect(survivalProbability(tenLives, { age: 2, years: 0 })).toBe(1);
    expect(survivalProbability(tenLives, { age: 2, years: 50 })).toBe(0);
  });

  it("life expectancy is curtate, complete or temporary", () => {
    expectClose(lifeExpectancy(tenLives, { age: 0 }), 4.5);
    expectClose(lifeExpectancy(tenLives, { age: 0, complete: true }), 5);
    expectClose(lifeExpectancy(tenLives, { age: 0, term: 2, complete: true }), 1.8);
  });

  it("a select life moves along its row, then joins the ultimate rates", () => {
    const { qx } = selectTable;
    const expected = (1 - 0.6 * qx[41]) * (1 - 0.85 * qx[42]) * (1 - qx[43]);
    expectClose(survivalProbability(selectTable, { age: 41, issueAge: 40, years: 3 }), expected);
    expectClose(deathProbability(selectTable, { age: 41 }), 0.4 * qx[41]);
  });

  it("rates that a table lacks are refused", () => {
    expectRefusal(() => survivalProbability(openTable, { age: 60, years: 6 }), "outside-table", "age");
    expectRefusal(() => lifeExpectancy(openTable, { age: 60 }), "outside-table", "age");
    expectRefusal(() => survivalProbability(selectTable, { age: 10 }), "outside-table", "age", /select/);
  });
});

describe("at fractional ages", () => {
  const table = lifeTable({ lx: [100, 80, 40, 0] });

  // Each assumption is a straight line in some function of l.
  it.each([
    ["udd", (a, b, s) => (1 - s) * a + s * b],
    ["constant-force", (a, b, s) => a ** (1 - s) * b ** s],
    ["balducci", (a, b, s) => 1 / ((1 - s) / a + s / b)],
  ])("%s interpolates survivors, within a year and across birthdays", (fractional, l) => {
    expectClose(survivalProbability(table, { age: 0.2, years: 0.5, fractional }), l(100, 80, 0.7) / l(100, 80, 0.2));
    expectClose(survivalProbability(table, { age: 0.6, years: 1.15, fractional }), l(80, 40, 0.75) / l(100, 80, 0.6));
  });

  it("the last year runs down evenly under udd, and at once under the others", () => {
    expectClose(survivalProbability(table, { age: 2.25, years: 0.5 }), 1 / 3);
    expect(survivalProbability(table, { age: 2.25, years: 0.75 })).toBe(0);
    expect(survivalProbability(table, { age: 2, years: 0.5, fractional: "constant-force" })).toBe(0);
    expect(survivalProbability(table, { age: 2, years: 0.5, fractional: "balducci" })).toBe(0);
  });
});
