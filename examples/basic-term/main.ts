// npm run --silent example:basic-term -- FOLDER
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import Papa from "papaparse";
import { basicTerm, type Row } from "./model";

function readRows(folder: string, name: string, columns: readonly string[]): Row[] {
  const text = readFileSync(join(folder, name), "utf8");
  const { data } = Papa.parse<Record<string, string>>(text, {
    header: true,
    skipEmptyLines: "greedy",
    transformHeader: (header) => header.trim(),
  });
  return data.map((row, index) =>
    Object.fromEntries(
      columns.map((column) => {
        const value = row[column]?.trim() ? Number(row[column]) : NaN;
        if (Number.isNaN(value)) throw new Error(`${name}, row ${index + 2}: ${column} is not a number`);
        return [column, value];
      }),
    ),
  );
}

try {
  if (process.argv.length !== 3) throw new Error("give the folder that holds the model's five CSV files");
  // npm runs a script from the package's root, but a relative folder is meant from where it was typed.
  const folder = resolve(process.env.INIT_CWD ?? ".", process.argv[2]);
  const points = ["age_at_entry", "policy_term", "policy_count", "sum_assured"];
  const result = basicTerm({
    mortality: readRows(folder, "mort_table.csv", ["Age", "0", "1", "2", "3", "4", "5"]),
    spotRates: readRows(folder, "disc_rate_ann.csv", ["year", "zero_spot"]),
    premiumRates: readRows(folder, "premium_table.csv", ["age_at_entry", "policy_term", "premium_rate"]),
    newBusiness: readRows(folder, "new_business.csv", points),
    inForce: readRows(folder, "in_force.csv", [...points, "duration_mth"]),
  });
  console.log(JSON.stringify(result));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
