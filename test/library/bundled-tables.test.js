import { expect, it } from "vitest";
import * as tables from "komutasi/tables";
import { expectClose } from "../support/assertions.js";
import { total } from "../support/lists.js";

// The two sums were taken from the published rates. A wrong digit changes the first, and a swapped pair the second.
it.each([
  ["cso1941", "unisex", 99, 8.32308, 723.37923],
  ["cso1958", "male", 99, 7.13305, 628.18036],
  ["cso1958", "female", 102, 7.13452, 649.55226],
  ["cso1980", "male", 99, 6.71422, 596.01135],
  ["cso1980", "female", 99, 5.79468, 524.00322],
  ["sult", "unisex", 130, 26.274288104, 3022.201914921],
  ["tmi1993", "unisex", 99, 6.44829, 552.71532],
  ["tmi1999", "male", 100, 6.9391807, 621.8501964],
  ["tmi1999", "female", 103, 6.58654095, 612.50781735],
  ["tmi2011", "male", 111, 12.64394, 1244.6852],
  ["tmi2011", "female", 111, 10.21767, 1023.06175],
  ["tmi2019", "male", 111, 9.74481, 970.41256],
  ["tmi2019", "female", 111, 8.14555, 821.86341],
])("holds the published rates of %s, %s, with their source", (name, sex, maxAge, sum, sumByAge) => {
  const table = sex === "unisex" ? tables[name] : tables[name][sex];
  expect(table).toMatchObject({ minAge: 0, maxAge, closed: name !== "tmi1993", source: expect.stringMatching(/\w/) });
  expectClose([total(table.qx), total(table.qx.map((q, age) => q * age))], [sum, sumByAge], { rel: 0, abs: 1e-9 });
});
