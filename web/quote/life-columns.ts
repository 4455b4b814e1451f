import { commutation, deathProbability, type LifeTable, lifeTable, range, scaleTable, type Sex } from "komutasi";
import type { Contract } from "../inputs/contract";
import { tableOfSex } from "../inputs/mortality";
import type { Quantity } from "./formula";

/** The commutation columns of the insured life: rated, and from the age at selection if the table is select. */
export interface LifeColumns {
  /** The rated age at issue. */
  readonly age: number;
  /** Cut to the end of the table, as the library cuts it. */
  readonly term: number;
  /** A column's value, `years` after issue. Past the table's end it is 0. */
  at(column: "D" | "N" | "M" | "MBar", years: number): Quantity;
}

function selectedAt(table: LifeTable, issueAge: number, lastAge: number): LifeTable {
  const qx = range(issueAge, lastAge).map((age) => deathProbability(table, { age, issueAge }));
  return lifeTable({ minAge: issueAge, qx });
}

export function lifeColumns({ policy, basis }: Contract): LifeColumns {
  const { mortalityMultiple = 1, ageShift = 0 } = policy.rating ?? {};
  const age = policy.age + ageShift;
  const published = tableOfSex(basis.mortality, policy.sex as Sex);
  const lastAge = Math.min(age + (policy.term ?? Infinity) - 1, published.maxAge);
  const rated = scaleTable(published, mortalityMultiple);
  // A heavy rating can end the table before this life's age, so its columns too must start at issue.
  const startsAtIssue = published.select !== undefined || rated.maxAge < age;
  const table = startsAtIssue ? scaleTable(selectedAt(published, age, lastAge), mortalityMultiple) : rated;
  const columns = commutation({ mortality: table, interest: basis.interest });
  const end = table.maxAge + 1;
  // The columns stop at the last rate, but an open table still has survivors a year later.
  const lastD = ((columns.D.at(-1) as number) * (table.px.at(-1) as number)) / (1 + (basis.interest as number));
  return {
    age,
    term: Math.min(policy.term ?? Infinity, end - age),
    at: (column, years) => ({
      symbol: column === "MBar" ? "M̄" : column,
      below: String(age + years),
      value: columns[column][age + years - columns.minAge] ?? (column === "D" && age + years === end ? lastD : 0),
    }),
  };
}
