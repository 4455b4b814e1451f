import { describe, expect, it } from "vitest";
import {
  gridRows,
  gridValue,
  premium,
  premiumGrid,
  premiumGridTiles,
  range,
  reserveGrid,
  reserveGridTiles,
  resultBuffer,
} from "komutasi";
import { tmi2019 } from "komutasi/tables";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { basis, endowment, termCover } from "../support/fixtures.js";
import { pointsOf } from "../support/grids.js";

const axes = { mortality: [tmi2019.male, tmi2019.female], interest: [0.03, 0.05, 0.07], age: [30, 45, 60, 120, 20] };
const sameCells = (actual, expected) => expectClose(actual, expected, { rel: 0, abs: 0 });

describe("a grid's shape", () => {
  it("nests the axes in their fixed order, whatever order they are written in", () => {
    const grid = reserveGrid(
      { product: "term" },
      { mortality: tmi2019.male },
      { term: [2, 4, 3], age: Uint8Array.of(30, 40), interest: [0.05] },
    );
    expect(Object.entries(grid.axes)).toEqual([
      ["interest", [0.05]],
      ["age", [30, 40]],
      ["term", [2, 4, 3]],
      ["duration", [0, 1, 2, 3, 4]],
    ]);
    expect(grid.shape).toEqual([1, 2, 3, 5]);
  });

  it("is one cell without axes", () => {
    expectClose(premiumGrid(endowment, basis, {}), { shape: [], values: [premium(endowment, basis).net] });
  });

  it("is read by axis values, or row by row", () => {
    const grid = premiumGrid(termCover, {}, { ...axes, term: [10] });
    const point = { mortality: tmi2019.female, interest: 0.01 + 0.06, age: 45 };
    expectClose(
      gridValue(grid, point),
      premium({ ...termCover, age: 45, term: 10 }, { mortality: tmi2019.female, interest: 0.07 }).net,
    );
    expect([...gridRows(grid)]).toEqual(pointsOf(grid.axes).map((each, k) => ({ ...each, value: grid.values[k] })));
    expectRefusal(() => gridValue(grid, { ...point, age: 46 }), "invalid-value", "age");
    expectRefusal(() => gridValue(grid, { ...point, age: undefined }), "missing-field", "age");
  });
});

describe.each([
  ["level premiums", premiumGrid, premiumGridTiles, endowment],
  ["general premiums", premiumGrid, premiumGridTiles, { ...endowment, frequency: 12 }],
  ["level reserves", reserveGrid, reserveGridTiles, endowment],
  ["general reserves", reserveGrid, reserveGridTiles, { ...endowment, frequency: 12 }],
])("%s", (_, gridOf, tilesOf, policy) => {
  const { values } = gridOf(policy, basis, axes);

  it.each([
    ["the caller's array", (cells) => new Float64Array(cells)],
    ["a resultBuffer", resultBuffer],
  ])("fill exactly their part of %s, at any alignment", (_, make) => {
    for (const start of [0, 1, 2]) {
      const whole = make(values.length + 5).fill(-7);
      const out = whole.subarray(start, start + values.length);
      expect(gridOf(policy, basis, axes, { out }).values).toBe(out);
      sameCells(whole, [...Array(start).fill(-7), ...values, ...Array(5 - start).fill(-7)]);
    }
  });

  it.each([1, 4, 7, 100, 1e6])(
    "come in tiles of at most %i cells that join into the whole, bit for bit",
    (tileCells) => {
      const joined = [];
      for (const tile of tilesOf(policy, basis, axes, { tileCells })) {
        expect(tile).toMatchObject({ offset: joined.length, totalCells: values.length });
        expect(tile.values.length).toBeLessThanOrEqual(tileCells);
        expectClose(tile.values, gridOf(policy, basis, tile.axes).values, { sum: 1e6 });
        joined.push(...tile.values);
      }
      sameCells(joined, values);
    },
  );
});

describe("large grids", () => {
  it("are the same in a resultBuffer as through the kernel's tile", () => {
    const large = { interest: range(0.001, 0.12, 0.0005), age: range(0, 110) };
    const { values } = reserveGrid(endowment, basis, large);
    expect(values.length).toBeGreaterThan(2 ** 19);
    const held = reserveGrid(endowment, basis, large, { out: resultBuffer(values.length) }).values;
    expect(held.findIndex((value, k) => !Object.is(value, values[k]))).toBe(-1);
  });

  it("are refused above the limit, with a pointer to the tiles that serve them", () => {
    const huge = { mortalityMultiple: range(1, 2, 0.001), interest: range(0, 0.1, 0.00001), age: range(0, 99) };
    expectRefusal(() => premiumGrid(endowment, basis, huge), "too-large", "axes", /premiumGridTiles/);
    expectRefusal(() => resultBuffer(3e8), "too-large", "cells");
    const [first] = premiumGridTiles(endowment, basis, huge, { tileCells: 100 });
    expect(first.totalCells).toBe(1001 * 10001 * 100);
    expectClose(first.values[35], premium(endowment, { ...basis, interest: 0 }).net);
  });

  it.each([[new Float64Array(29)], [new Float32Array(60)], [Array(30).fill(0)]])(
    "refuse an out of the wrong length or type (%#)",
    (out) => {
      expectRefusal(() => premiumGrid(endowment, basis, axes, { out }), "invalid-value", "out", /30 cells/);
    },
  );
});

describe("range", () => {
  it("includes its end and gives the very numbers that one would type", () => {
    expect(range(0.03, 0.07, 0.005)).toEqual([0.03, 0.035, 0.04, 0.045, 0.05, 0.055, 0.06, 0.065, 0.07]);
    expect(range(0.2, -0.1, -0.1)).toEqual([0.2, 0.1, 0, -0.1]);
    expect(range(5, 5)).toEqual([5]);
    expect(range(1, 10, 4)).toEqual([1, 5, 9]);
    expect(range(0, 1, 1 / 3)).toEqual([0, 1 / 3, 2 / 3, 1]);
  });

  it("refuses a step that leads nowhere, or to too many values", () => {
    expectRefusal(() => range(1, 2, 0), "invalid-value", "step");
    expectRefusal(() => range(2, 1), "invalid-value", "step");
    expectRefusal(() => range(0, 1, 1e-9), "too-large", "step");
  });
});
