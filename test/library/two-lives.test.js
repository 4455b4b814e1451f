import { expect, it } from "vitest";
import { annuity, premium, reserves } from "komutasi";
import { tmi1999, tmi2019 } from "komutasi/tables";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { basis, classical, endowment, MODIFIED_METHODS, openTable, tenLives, wholeLife } from "../support/fixtures.js";
import { annuityBySummation, premiumBySummation, ratesOf, reservesBySummation } from "../support/oracle.js";
import { cases, generalCase, levelCase } from "../support/random-cases.js";

const twoLives =
  (status, make = generalCase) =>
  (random) => {
    const { policy, basis } = make(random);
    const secondLife = { age: random.whole(20, 70), status, mortality: random.sometimes(tmi1999.female, 0.5) };
    return [
      { ...policy, secondLife },
      { ...basis, expenses: classical },
    ];
  };

it.each(["joint", "last-survivor"])("prices %s policies and annuities as direct summation does", (status) => {
  for (const input of cases(150, 12, twoLives(status))) {
    const [{ age, term, frequency, rating, secondLife, sumAssured: sum }, basis] = input;
    expectClose(premium(...input), premiumBySummation(...input), { sum, input });
    const terms = { age, term, frequency, rating, secondLife, deferral: age % 4 };
    expectClose(annuity(terms, basis), annuityBySummation(terms, basis), { input });
  }
});

it("values the joint life and the last survivor together as the two lives apart", () => {
  const couple = { mortality: tmi2019, interest: 0.04 };
  const [man, woman] = [
    { age: 62, sex: "male" },
    { age: 55, sex: "female" },
  ];
  const both = (status) => annuity({ ...man, secondLife: { ...woman, status } }, couple);
  expectClose(both("joint") + both("last-survivor"), annuity(man, couple) + annuity(woman, couple));
});

it("runs a last survivor to the end of the longer life", () => {
  const terms = { age: 8, secondLife: { age: 7, status: "last-survivor" } };
  expectClose(annuity(terms, { mortality: tenLives, interest: 0 }), 1 + 5 / 6 + 1 / 3);
});

it.each(["net", "retrospective", "premium-sufficiency", ...MODIFIED_METHODS])(
  "reserves a joint life by %s",
  (method) => {
    for (const [policy, basis] of cases(30, 13, twoLives("joint", levelCase))) {
      const input = [policy, basis, { method }];
      expectClose(reserves(...input), reservesBySummation(...input), { sum: policy.sumAssured, input });
    }
  },
);

it.each(["both", "first", "second"])("reserves a last survivor with %s alive", (alive) => {
  for (const [policy, basis] of cases(20, 14, twoLives("last-survivor"))) {
    const { secondLife } = policy;
    const [first, second] = [
      ratesOf(basis.mortality, policy),
      ratesOf(secondLife.mortality ?? basis.mortality, secondLife),
    ];
    // Beyond these durations, those named cannot be alive.
    const possible = Math.min(
      alive === "second" ? Infinity : first.length,
      alive === "first" ? Infinity : second.length,
    );
    for (const method of ["net", "zillmer", "premium-sufficiency"]) {
      const input = [policy, basis, { method, alive }];
      const held = reserves(...input);
      expectClose(held.slice(0, possible), reservesBySummation(...input).slice(0, possible), {
        sum: policy.sumAssured,
        input,
      });
      expect(held.every(Number.isFinite)).toBe(true);
    }
  }
});

it("asks who is alive for a last survivor, and only then", () => {
  const policy = { ...endowment, secondLife: { age: 30, status: "last-survivor" } };
  expectRefusal(() => reserves(policy, basis), "missing-field", "alive");
  expectRefusal(() => reserves(endowment, basis, { alive: "first" }), "unsupported-combination", "alive");
  expectRefusal(
    () => reserves(policy, basis, { alive: "both", method: "illinois" }),
    "unsupported-combination",
    "method",
  );
});

it("names the second life when its table is at fault", () => {
  const withSecond = (age) => ({ ...wholeLife, secondLife: { age, status: "last-survivor", mortality: openTable } });
  expectRefusal(() => premium(withSecond(10), basis), "outside-table", "secondLife.age");
  expectRefusal(() => premium(withSecond(30), basis), "outside-table", "term", /ages 20 to 64/);
});
