import { expect, it } from "vitest";
import * as library from "komutasi";
import { thrownBy } from "../support/assertions.js";
import { CALLS, perform } from "../support/calls.js";
import { basis, endowment, openTable } from "../support/fixtures.js";

const copies = CALLS.map((call) => structuredClone(perform(library, call)));

it("never overwrites a result in a later call", () => {
  const results = CALLS.map((call) => perform(library, call));
  for (const call of CALLS.toReversed()) perform(library, call);
  expect(results).toEqual(copies);
});

it("gives each call the same result whatever came before it", () => {
  for (const stride of [7, 23, CALLS.length - 1]) {
    const order = CALLS.map((_, k) => (k * stride) % CALLS.length);
    expect(order.map((k) => perform(library, CALLS[k]))).toEqual(order.map((k) => copies[k]));
  }
});

it("leaves the next call unharmed after one that fails inside the kernel", () => {
  const short = { ...basis, mortality: openTable };
  const book = library.portfolio({ ...endowment, age: [30, 60], frequency: 12 });
  const failures = [
    () => library.reserves({ ...endowment, age: 60 }, short),
    () => library.valuePortfolio(book, short),
    () => library.project(book, short),
    () => library.simulate(book, short, { paths: 5, seed: 1 }),
    () => library.stress(book, short),
  ];
  CALLS.forEach((call, k) => {
    for (const fail of failures) expect(thrownBy(fail)?.name).toBe("KomutasiError");
    expect(perform(library, call)).toEqual(copies[k]);
  });
});

it("keeps a run of tiles apart from the calls made between them", () => {
  const input = [{ ...endowment, deathBenefit: [1, 2] }, basis, { age: library.range(20, 60) }];
  const values = [];
  for (const tile of library.premiumGridTiles(...input, { tileCells: 10 })) {
    values.push(...tile.values);
    library.reserveGrid({ product: "term", term: 5 }, { ...basis, interest: 0.2 }, { age: [70] });
  }
  expect(values).toEqual([...library.premiumGrid(...input).values]);
});

it("keeps a resultBuffer's cells when other work follows", () => {
  const out = library.resultBuffer(3);
  const copy = library.premiumGrid(endowment, basis, { age: [30, 40, 50] }, { out }).values.slice();
  library.premiumGrid(endowment, basis, { age: [31, 41, 51] }, { out: library.resultBuffer(3) });
  for (const call of CALLS) perform(library, call);
  expect(out).toEqual(copy);
});
