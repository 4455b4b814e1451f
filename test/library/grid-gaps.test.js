import { range, reserveGrid, resultBuffer } from "komutasi";
import { cso1980, tmi1993 } from "komutasi/tables";
import { expect, test } from "vitest";

// Tiles that differ only in their rates reuse each other's NaNs; a result buffer has every cell written afresh.
test.each([0, 3])(
  "a reserve grid of many tiles has the gaps and values of one filled in place, from duration %i",
  (first) => {
    const axes = {
      mortality: [cso1980.male, tmi1993],
      mortalityMultiple: [1, 2.5, 0.5],
      interest: range(0.01, 0.09, 0.01),
      age: [...range(40, 88, 2), 120],
      term: range(1, 20),
      premiumTerm: [1, 7],
      duration: range(first, 22),
    };
    const { values } = reserveGrid({ product: "endowment" }, {}, axes);
    const inPlace = reserveGrid({ product: "endowment" }, {}, axes, { out: resultBuffer(values.length) }).values;
    expect(values.some(Number.isNaN)).toBe(true);
    expect(values.findIndex((value, cell) => !Object.is(value, inPlace[cell]))).toBe(-1);
  },
);
