import { describe, expect, it } from "vitest";
import {
  disabilityColumns,
  disabilityPremium,
  disabilityReserves,
  instalmentSchedule,
  lifeTable,
  premium,
  reserves,
  scaleTable,
} from "komutasi";
import { tmi2019 } from "komutasi/tables";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { coverBySummation, coverReserves, movesOf, walkStates } from "../support/disability-oracle.js";
import { classical, disability, endowment, loading, openTable, termCover } from "../support/fixtures.js";
import { list, total } from "../support/lists.js";
import { premiumBySummation, reservesBySummation } from "../support/oracle.js";
import { cases } from "../support/random-cases.js";

const BENEFITS = ["lump-sum", "waiver", "annuity", "instalments"];
const basis = { mortality: tmi2019, interest: 0.05, disability };
const withRates = (changes) => ({ ...basis, disability: { ...disability, ...changes } });
const life = { age: 30, sex: "male", term: 25 };
const coverOf = (benefit) => ({ ...life, benefit, instalments: benefit === "instalments" ? 5 : undefined });

const randomCover =
  (benefit) =>
  ({ whole, pick, between, sometimes }) => {
    const age = whole(18, 55);
    const cover = {
      benefit,
      age,
      sex: pick(["male", "female"]),
      term: whole(1, 30),
      coverToAge: sometimes(age + whole(1, 30), 0.5),
      amount: 1000,
      instalments: benefit === "instalments" ? whole(1, 10) : undefined,
      rating: sometimes({ mortalityMultiple: 1.5, ageShift: whole(-3, 3) }),
    };
    const recovery = benefit === "instalments" ? undefined : sometimes(between(0, 0.5), 0.5);
    const interest = pick([between(-0.02, 0.1), { forward: [0.07, 0.06, 0.04] }]);
    return [cover, { ...withRates({ rates: pick(["independent", "dependent"]), recovery }), interest }];
  };

describe.each(BENEFITS)("the %s benefit", (benefit) => {
  it("costs what a walk through the states gives, with and without recovery", () => {
    for (const input of cases(80, 16, randomCover(benefit))) {
      expectClose(disabilityPremium(...input), coverBySummation(...input), { sum: 1000, input });
    }
  });

  it("has the reserves of such a walk from each state", () => {
    for (const input of cases(25, 17, randomCover(benefit))) {
      const expected = { active: coverReserves(...input, "active"), disabled: coverReserves(...input, "disabled") };
      expectClose(disabilityReserves(...input), expected, { sum: 1000, input });
    }
  });

  it("costs nothing at zero incidence", () => {
    expect(disabilityPremium(coverOf(benefit), withRates({ incidence: scaleTable(tmi2019, 0) }))).toEqual({
      single: 0,
      net: 0,
      gross: 0,
    });
  });

  it("is not changed by a recovery rate of 0", () => {
    expect(disabilityPremium(coverOf(benefit), withRates({ recovery: 0 }))).toEqual(
      disabilityPremium(coverOf(benefit), basis),
    );
  });
});

describe("disability cover", () => {
  it("pays an annuity for life when there is no term", () => {
    const cover = { benefit: "annuity", age: 30, sex: "male", coverToAge: 60 };
    expectClose(disabilityPremium(cover, basis), coverBySummation(cover, basis));
  });

  it("has reserves that satisfy the recursion of each state", () => {
    const input = [coverOf("annuity"), withRates({ recovery: 0.1 })];
    const [{ active, disabled }, { net }] = [disabilityReserves(...input), disabilityPremium(...input)];
    const moves = movesOf(...input).slice(0, 25);
    expectClose(
      moves.map((_, t) => [(active[t] + net) * 1.05, (disabled[t] - 1) * 1.05]),
      moves.map(({ stays, falls, dies }, t) => [
        stays * active[t + 1] + falls * (1 - dies / 2) * disabled[t + 1],
        (1 - dies) * (0.9 * disabled[t + 1] + 0.1 * active[t + 1]),
      ]),
    );
  });

  it("takes the expense models of life cover", () => {
    const cover = { ...coverOf("lump-sum"), amount: 1e6 };
    const { single, annuity } = walkStates(cover, basis);
    expectClose(disabilityPremium(cover, { ...basis, expenses: loading }).gross, (1.2 * single) / annuity + 150);
    expectClose(
      disabilityPremium(cover, { ...basis, expenses: classical }).gross,
      (single + 1e6 * (0.03 + 0.002 * annuity)) / (0.95 * annuity),
    );
  });

  it.each([
    ["cover that ends before it starts", { coverToAge: 30 }, {}, "invalid-value", "coverToAge"],
    [
      "an incidence table that stops short",
      { term: 40 },
      { incidence: openTable },
      "outside-table",
      "disability.incidence",
    ],
    [
      "a disabled table that starts late",
      { age: 10 },
      { disabledMortality: openTable },
      "outside-table",
      "age",
      /disabledMortality/,
    ],
    ["a recovery rate above 1", {}, { recovery: 1.1 }, "invalid-value", "disability.recovery"],
    ["instalments on another benefit", { instalments: 3 }, {}, "unsupported-combination", "instalments"],
    [
      "dependent rates that add to more than 1",
      {},
      { rates: "dependent", incidence: lifeTable({ qx: Array(99).fill(0.9999) }) },
      "invalid-value",
      "disability.rates",
    ],
  ])("refuses %s", (_, cover, rates, ...refusal) => {
    expectRefusal(() => disabilityPremium({ ...coverOf("annuity"), ...cover }, withRates(rates)), ...refusal);
  });
});

describe("the disability table", () => {
  it.each([0, 0.2])("accounts for every life at every age, with recovery of %d", (recovery) => {
    const table = disabilityColumns(withRates({ recovery }), { sex: "male", radix: 1 });
    const dead = (age) => total(table.activeDeaths.slice(0, age)) + total(table.disabledDeaths.slice(0, age));
    expectClose(
      list(113, (age) => (table.active[age] ?? 0) + (table.disabled[age] ?? 0) + dead(age)),
      Array(113).fill(1),
    );
    expectClose(
      table.active[51],
      table.active[50] - table.activeDeaths[50] - table.disablements[50] + table.recoveries[50],
    );
  });

  const { DActive, NActive, MBarDisablement, DDisabled, NDisabled, disablements, active } = disabilityColumns(basis, {
    sex: "male",
  });

  it("gives the lump sum by the thesis's equations 3.1 and 3.2", () => {
    const claims = MBarDisablement[30] - MBarDisablement[55];
    const expected = coverBySummation(coverOf("lump-sum"), basis);
    expectClose({ single: claims / DActive[30], net: claims / (NActive[30] - NActive[55]) }, expected);
  });

  it("gives the waiver by its equations 3.3 to 3.5", () => {
    const { qx } = disability.disabledMortality.male;
    // The annuity in arrears, for n years, to a life active at x who is disabled by then.
    const whenDisabled = (x, n) =>
      total(
        list(n, (j) => {
          const y = x + j;
          const reaches = ((DActive[y] / DActive[x]) * (disablements[y] / active[y]) * (1 - qx[y] / 2)) / 1.05;
          return (reaches * (NDisabled[y + 1] - NDisabled[x + n + 1])) / DDisabled[y + 1];
        }),
      );
    const byColumns = 700 * (whenDisabled(30, 24) - (DActive[50] / DActive[30]) * whenDisabled(50, 4));
    expectClose(byColumns, coverBySummation({ ...coverOf("waiver"), coverToAge: 50, amount: 700 }, basis).single);
  });
});

describe("riders", () => {
  const priced = { ...basis, expenses: { model: "loading", loading: 0.25 } };
  const riders = [
    { benefit: "waiver" },
    { benefit: "lump-sum", coverToAge: 50 },
    { benefit: "annuity", amount: 50_000, forLife: true },
    { benefit: "instalments", instalments: 4 },
  ];
  const policy = { ...endowment, premiumTerm: 20, sex: "female", riders };
  const base = premiumBySummation(policy, priced);
  const covers = riders.map((rider, k) => ({
    age: 35,
    term: 20,
    sex: "female",
    amount: k === 0 ? base.gross : 1e6,
    ...rider,
  }));

  it("take their amounts from the policy, and add up to the total", () => {
    const each = covers
      .map((cover) => coverBySummation(cover, priced))
      .map((value) => ({ ...value, gross: 1.25 * value.net }));
    expectClose(premium(policy, priced), {
      ...base,
      riders: each,
      total: base.gross + total(each.map(({ gross }) => gross)),
    });
  });

  it("waive only the premiums that a limited-pay policy has, and are paid for as long", () => {
    const limited = { ...policy, premiumTerm: 10, riders: [riders[0]] };
    const cover = { ...covers[0], term: 10, amount: premiumBySummation(limited, priced).gross };
    expectClose(premium(limited, priced).riders, [coverBySummation(cover, priced)]);
  });

  it.each(["active", "disabled"])("add their reserves to the policy's, for a life that is %s", (state) => {
    const parts = [reservesBySummation(policy, priced), ...covers.map((cover) => coverReserves(cover, priced, state))];
    expectClose(
      reserves(policy, priced, { state }),
      list(21, (t) => total(parts.map((part) => part[t]))),
      { sum: 1e6 },
    );
  });

  it("do not advance a benefit that may never be paid", () => {
    expectRefusal(
      () => premium({ ...termCover, sex: "male", riders: [riders[3]] }, basis),
      "unsupported-combination",
      "riders[0].benefit",
      /endowment/,
    );
  });
});

describe("instalmentSchedule", () => {
  it("pays from the next anniversary, and leaves the rest for death or maturity", () => {
    const claim = { term: 5, amount: 100, instalments: 4, duration: 2 };
    expectClose(instalmentSchedule(claim), { paid: [0, 0, 0, 25, 25, 50], remaining: [100, 100, 100, 75, 50, 0] });
  });

  it("pays exactly the sum assured, whenever disablement falls", () => {
    const paid = list(12, (duration) =>
      total(instalmentSchedule({ term: 12, amount: 100, instalments: 7, duration }).paid),
    );
    expectClose(paid, Array(12).fill(100));
  });
});
