import { expect, it } from "vitest";
import { commutation, lifeTable } from "komutasi";
import { sult, tmi1993, tmi2019 } from "komutasi/tables";
import { expectClose, expectRefusal } from "../support/assertions.js";
import { basis, openTable, selectTable } from "../support/fixtures.js";
import { total } from "../support/lists.js";

const fromEachAge = (column) => column.map((_, k) => total(column.slice(k)));

it.each([
  [tmi2019.male, 0.05],
  [sult, -0.05],
  [sult, 0.999],
  [tmi1993, 0],
  [openTable, 0.07],
  [selectTable, 0.03],
  [lifeTable({ minAge: 150, qx: [1] }), 0.04],
])("has every column as its definition gives it, with the age as exponent (%#)", (mortality, interest) => {
  const { minAge, lx: l, dx: d } = mortality;
  const discounted = (column, delay) => column.map((lives, k) => lives * (1 + interest) ** -(minAge + k + delay));
  const [D, C, CBar] = [discounted(l, 0), discounted(d, 1), discounted(d, 0.5)];
  const [N, M, MBar] = [D, C, CBar].map(fromEachAge);
  const [S, R, RBar] = [N, M, MBar].map(fromEachAge);
  expectClose(commutation({ mortality, interest }), { minAge, l, d, D, N, S, C, M, R, CBar, MBar, RBar }, { abs: 0 });
});

it("starts from the radix, on the table of the sex given", () => {
  const { l } = commutation({ mortality: tmi2019, interest: 0.05 }, { radix: 1000, sex: "female" });
  expect(l[0]).toBe(1000);
  expectClose(l[1], 1000 * (1 - 0.00266));
});

it("needs one rate and one table", () => {
  expectRefusal(() => commutation({ ...basis, interest: { spot: [0.05] } }), "unsupported-combination", "interest");
  expectRefusal(() => commutation({ ...basis, mortality: tmi2019 }), "missing-field", "sex");
});
