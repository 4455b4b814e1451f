import { describe, expect, it } from "vitest";
import { blendTables, improveTable, lawTable, lifeTable, premium, scaleTable } from "komutasi";
import { tmi2019 } from "komutasi/tables";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { endowment, selectTable } from "../support/fixtures.js";
import { list } from "../support/lists.js";

describe("lifeTable", () => {
  it("derives its columns from rates, at any first age", () => {
    const table = lifeTable({ minAge: 97, qx: [0.5, 0.75, 1] });
    expect(table).toMatchObject({ minAge: 97, maxAge: 99, closed: true });
    expectClose(table, { px: [0.5, 0.25, 0], lx: [1e5, 5e4, 12500], dx: [5e4, 37500, 12500] });
  });

  it("derives rates from survivors, and is closed only by a final 0", () => {
    expectClose(lifeTable({ lx: [80, 60, 15, 0, 0] }), { qx: [0.25, 0.75, 1], lx: [80, 60, 15] });
    expect(lifeTable({ lx: [80, 60, 15] })).toMatchObject({ maxAge: 1, closed: false });
  });

  it("ends at its first q = 1, and is closed on request at the age after its last rate", () => {
    expectClose(lifeTable({ qx: [0.1, 1, 0.3, 1] }).qx, [0.1, 1]);
    expectClose(lifeTable({ qx: [0.1, 0.2], close: true }).qx, [0.1, 0.2, 1]);
    expectClose(lifeTable({ qx: [0.1, 1], close: true }).qx, [0.1, 1]);
  });

  it("does not follow later changes to its input", () => {
    const qx = Float64Array.of(0.1, 1);
    const table = lifeTable({ qx });
    qx[0] = 0.9;
    expect(table.qx[0]).toBe(0.1);
  });

  it("still prices after being cloned, as for a worker", () => {
    const priced = (mortality) => premium(endowment, { mortality, interest: 0.05 });
    expect(priced(structuredClone(selectTable))).toEqual(priced(selectTable));
  });

  it.each([
    ["a rate above 1", { qx: [0.1, 1.2] }, "invalid-value", "qx", /qx\[1\] is 1.2/],
    ["no rates", {}, "missing-field", "qx"],
    ["rising survivors", { lx: [10, 11, 0] }, "invalid-value", "lx", /cannot rise/],
    ["both qx and lx", { qx: [1], lx: [1, 0] }, "unsupported-combination", "lx"],
    ["ages past 150", { minAge: 150, qx: [0.5, 1] }, "too-large", "qx"],
    ["ragged select rates", { qx: [1], select: { qx: [[0.1, 0.2], [0.1]] } }, "invalid-value", "select.qx[1]"],
  ])("refuses %s", (_, input, ...refusal) => expectRefusal(() => lifeTable(input), ...refusal));
});

describe("lawTable", () => {
  it.each([
    { law: "gompertz", B: 0.0003, c: 1.07 },
    { law: "makeham", A: 0.002, B: 0.0003, c: 1.07 },
  ])("has the closed-form survivors of $law's law", (law) => {
    const { A = 0, B, c } = law;
    const table = lawTable({ ...law, minAge: 20, maxAge: 100 });
    expectClose(
      table.lx,
      list(81, (t) => 1e5 * Math.exp(-A * t - (B * c ** 20 * (c ** t - 1)) / Math.log(c))),
    );
    expect(table.closed).toBe(true);
  });

  it("gives de Moivre's whole life the value of an annuity certain over the years left", () => {
    const mortality = lawTable({ law: "de-moivre", omega: 100, minAge: 10 });
    const { single } = premium({ product: "whole-life", age: 40 }, { mortality, interest: 0.06 });
    expectClose(single, (1 - 1.06 ** -60) / 0.06 / 60);
  });
});

describe("tables made from tables", () => {
  const table = lifeTable({ minAge: 60, qx: [0.1, 0.4, 0.6, 1] });

  it("scales rates up to 1, and keeps a closing rate", () => {
    expectClose(scaleTable(table, 2).qx, [0.2, 0.8, 1]);
    expectClose(scaleTable(table, 0.5).qx, [0.05, 0.2, 0.3, 1]);
  });

  it("scales both sexes, and select rates", () => {
    expectClose(scaleTable(tmi2019, 0.1).female.qx[40], 0.000118);
    expectClose(scaleTable(selectTable, 2).select.qx[20][0], 2 * 0.4 * 0.00173);
  });

  it("blends over the ages of both, with q = 1 past a closed table", () => {
    const blend = blendTables(table, lifeTable({ minAge: 61, qx: [0.2, 0.2, 0.2, 0.6, 1] }), 0.25);
    expectClose(blend, { minAge: 61, qx: [0.25, 0.3, 0.4, 0.7, 1] });
  });

  it("improves each age's rate to the year in which the generation reaches it", () => {
    const years = { baseYear: 2020, birthYear: 1970 };
    expectClose(improveTable(table, { ...years, scale: 0.01 }).qx, [
      0.1 * 0.99 ** 10,
      0.4 * 0.99 ** 11,
      0.6 * 0.99 ** 12,
      1,
    ]);
    const scale = { minAge: 61, rates: [0.02, 0.03] };
    expectClose(improveTable(table, { ...years, scale }).qx, [0.1 * 0.98 ** 10, 0.4 * 0.98 ** 11, 0.6 * 0.97 ** 12, 1]);
  });

  it("refuses a misspelt field of an improvement scale", () => {
    const scale = { fromAge: 61, rates: [0.02] };
    expectRefusal(
      () => improveTable(table, { baseYear: 2020, birthYear: 1970, scale }),
      "unknown-field",
      "scale.fromAge",
    );
  });
});
