import { reserves, surrenderTable } from "komutasi";
import { expect, it } from "vitest";
import { BASIS, card, coloursIn, expectFigure, field, POLICY, rowsOf, shown, useWorkbench } from "./support.js";

const open = useWorkbench();
const METHODS =
  "net retrospective zillmer premium-sufficiency full-preliminary-term new-jersey commissioners illinois canadian";

it("draws and lists every method, and follows the year of surrender", async () => {
  const page = await open("#view=reserves&term=30&premiumTerm=25&v=1");
  const policy = { ...POLICY, term: 30, premiumTerm: 25 };
  const byMethod = METHODS.split(" ").map((method) => shown(reserves(policy, BASIS, { method })[7]));
  expect((await rowsOf(page, "Reserves by method"))[7]).toEqual(["7", ...byMethod]);
  expect(await coloursIn(card(page, "Reserves over time"))).toBeGreaterThan(9);

  await field(page, "Reserve method").selectOption("Zillmer");
  await page.getByRole("slider").press("ArrowRight");
  const values = surrenderTable(policy, BASIS, { method: "zillmer", charge: { ofReserve: 0.05 }, loanRate: 0.08 });
  await expectFigure(page, "Cash value", shown(values.cashValue[6]));
  await expectFigure(page, "Paid-up sum", shown(values.paidUp[6]));
  await expectFigure(page, "Premium loan", `${shown(values.premiumLoanYears[6], "en", 2)} years`);
});

it("leaves out a method that does not apply, and says why", async () => {
  const page = await open("#view=reserves&expenses=loading&v=1");
  expect((await rowsOf(page, "Reserves by method"))[0]).toHaveLength(9);
  expect(await card(page, "Reserves by method").textContent()).toContain("Zillmer: This method needs classical");
});
