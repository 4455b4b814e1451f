import { MAX_AGE } from "../../assembly/limits";
import { checkChoice, checkFields, checkNumber, checkObject } from "../input/check";
import { AGE, between, SHARE, wholeBetween } from "../input/rules";
import { type LifeTable, lifeTable } from "./life-table";

interface LawTable {
  readonly minAge?: number;
  readonly name?: string;
}

/** μ_x = B cˣ. The table is closed at `maxAge`, 130 by default. */
export interface GompertzLaw extends LawTable {
  readonly law: "gompertz";
  readonly B: number;
  readonly c: number;
  readonly maxAge?: number;
}

/** μ_x = A + B cˣ */
export interface MakehamLaw extends Omit<GompertzLaw, "law"> {
  readonly law: "makeham";
  readonly A: number;
}

/** Deaths are spread evenly up to ω, the age that nobody reaches. */
export interface DeMoivreLaw extends LawTable {
  readonly law: "de-moivre";
  readonly omega: number;
}

const PARAMETERS = { gompertz: ["B", "c", "maxAge"], makeham: ["A", "B", "c", "maxAge"], "de-moivre": ["omega"] };

function makehamRates(law: GompertzLaw | MakehamLaw, minAge: number): number[] {
  const A = law.law === "makeham" ? checkNumber("A", law.A, SHARE) : 0;
  const B = checkNumber("B", law.B, SHARE);
  const c = checkNumber("c", law.c, between(1, 2));
  const maxAge = checkNumber("maxAge", law.maxAge, wholeBetween(minAge, MAX_AGE), Math.max(130, minAge));
  const overYear = c === 1 ? 1 : (c - 1) / Math.log(c);
  return Array.from({ length: maxAge - minAge + 1 }, (_, k) =>
    minAge + k === maxAge ? 1 : -Math.expm1(-A - B * c ** (minAge + k) * overYear),
  );
}

/**
 * A closed table from a law of mortality.
 *
 * @example lawTable({ law: "makeham", A: 0.00022, B: 2.7e-6, c: 1.124 })
 */
export function lawTable(law: GompertzLaw | MakehamLaw | DeMoivreLaw): LifeTable {
  checkObject("the law", law);
  checkChoice("law", law.law, Object.keys(PARAMETERS), true);
  checkFields(`the ${law.law} law`, law, ["law", "minAge", "name", ...PARAMETERS[law.law]]);
  const minAge = checkNumber("minAge", law.minAge, AGE, 0);
  if (law.law !== "de-moivre") return lifeTable({ minAge, name: law.name, qx: makehamRates(law, minAge) });
  const years = checkNumber("omega", law.omega, wholeBetween(minAge + 1, MAX_AGE + 1)) - minAge;
  return lifeTable({ minAge, name: law.name, qx: Array.from({ length: years }, (_, k) => 1 / (years - k)) });
}
