import { once } from "node:events";
import { text } from "node:stream/consumers";
import { premium, premiumGrid, range, scaleTable } from "komutasi";
import { tmi2011, tmi2019 } from "komutasi/tables";
import { describe, expect, test } from "vitest";
import { columnOf, json, start, succeed } from "./run.js";

describe.concurrent("grid", () => {
  test("tables and sexes are the outer axes, and a cell that does not exist is empty", async () => {
    const { rows } = await json(
      "grid --table tmi-2011,tmi-2019,scale=2 --sex male,female --interest 5% --product term --age 30 --term 10 --premium-term 5,15",
    );
    const tables = Object.entries({ "tmi-2011": tmi2011, "tmi-2019,scale=2": scaleTable(tmi2019, 2) });
    const expected = tables.flatMap(([table, mortality]) =>
      ["male", "female"].flatMap((sex) => {
        const { net } = premium(
          { product: "term", sex, age: 30, term: 10, premiumTerm: 5 },
          { mortality, interest: 0.05 },
        );
        return [
          { table, sex, premiumTerm: 5, net: expect.closeTo(net, 14) },
          { table, sex, premiumTerm: 15, net: null },
        ];
      }),
    );
    expect(rows).toEqual(expected);
  });

  test.each(["", "--workers 2"])("a grid of several tiles keeps its order %s", async (workers) => {
    const axes = { interest: range(0.03, 0.04, 0.0005), age: range(20, 60), term: range(1, 40) };
    const grid = await json(
      `grid --table tmi-2019 --sex male --product endowment --interest 3%..4%:5bp --age 20..60 --term 1..40 ${workers}`,
    );
    const { values } = premiumGrid({ product: "endowment" }, { mortality: tmi2019.male }, axes);
    expect(columnOf(grid, "net")).toEqual([...values]);
    expect(grid.rows[11 * 41 * 40 + 2 * 40 + 3]).toMatchObject({ interest: 0.0355, age: 22, term: 4 });
  });

  test("a matrix has every duration across, to the longest term", async () => {
    const { stdout } = await succeed(
      "grid --table de-moivre,omega=4 --interest 0 --product endowment --age 0 --term 1,2 --premium-term 1 --sum-assured 8 --measure reserve --show matrix --format csv",
    );
    expect(stdout).toBe("term,duration=0,duration=1,duration=2\n1,0,8,\n2,0,8,8\n");
  });

  test("a budget gives sums assured", async () => {
    const grid = await json(
      "grid --table rates.csv --sex male --interest 0 --product term --age 60..62 --term 1 --budget net=10",
    );
    expect(columnOf(grid, "sumAssured")).toEqual([100, 50, 20].map((sum) => expect.closeTo(sum, 9)));
  });

  test("a grid far too large to hold starts at once, and stops quietly when its reader leaves", async () => {
    const child = start(
      "grid --table sult --product term --mortality-multiple 1..3:0.0001 --interest 1%..9%:1bp --age 20..60 --term 1..40 --format csv",
    );
    const [first] = await once(child.stdout, "data");
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect(String(first)).toMatch(/^mortalityMultiple,interest,age,term,net\n1,0.01,20,1,/);
    expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  });
});
