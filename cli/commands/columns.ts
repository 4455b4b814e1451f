import { commutation } from "komutasi";
import { basisOf, INTEREST, TABLE } from "../flags/basis";
import { TERMS } from "../flags/policy";
import { RADIX } from "../flags/reserves";
import { columns, counting } from "../output/report";
import { reportCommand } from "../program/command";

export const columnsCommand = reportCommand({
  name: "columns",
  summary: "Commutation columns: D, N, S, C, M, R, and C, M, R for mid-year claims",
  flags: {
    Basis: { table: TABLE, sex: TERMS.sex, interest: { ...INTEREST, help: "yearly, as 5% or 0.05" }, radix: RADIX },
  },
  examples: {
    "TMI 1999 for men at 5%": "komutasi columns --table tmi-1999 --sex male --interest 5%",
    "Your own table, as a workbook":
      "komutasi columns --table rates.csv --sex female --interest 6% --output columns.xlsx",
  },
  async run(given, inputs) {
    const { sex, radix } = given;
    const { minAge, ...byAge } = commutation(await basisOf(given, inputs, sex), { sex, radix });
    return { rows: [[counting("age", minAge, byAge.l.length), ...columns("factor", byAge)]] };
  },
});
