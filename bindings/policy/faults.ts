// Puts into words why the kernel could not value a policy.
import { FOR_LIFE } from "../../assembly/limits";
import { Fault, RiderField, Setting, Status, TableSlot } from "../../assembly/protocol";
import { type ErrorCode, KomutasiError } from "../errors";
import type { LifeTable } from "../mortality/life-table";
import type { Contract } from "./contract";

function describe(table: LifeTable, role: string): string {
  return `${role}${table.name ? ` (${table.name})` : ""} has ages ${table.minAge} to ${table.maxAge}`;
}

function hasRate({ minAge, maxAge, select }: LifeTable, age: number): boolean {
  return select ? typeof select.qx[age - select.minAge]?.[0] === "number" : age >= minAge && age <= maxAge;
}

function outside(field: string, age: number, shift: number, table: LifeTable, role: string): KomutasiError {
  const rated = shift === 0 ? "" : ` (${age + shift} with its ageShift)`;
  const why = table.select ? `${role} has no select rate for that age at issue` : describe(table, role);
  return new KomutasiError("outside-table", field, `${field} is ${age}${rated}: ${why}`);
}

function tooShort(field: string, table: LifeTable, role: string, { age, term }: Contract): KomutasiError {
  const cover = term === FOR_LIFE ? "cover for life" : `a term of ${term}`;
  const remedy = table.closed
    ? "but lacks a rate that is needed"
    : "and is open: shorten the term, or close it with lifeTable({ minAge, qx, close: true })";
  return new KomutasiError(
    "outside-table",
    field,
    `${cover} from age ${age} runs past the rates: ${describe(table, role)} ${remedy}`,
  );
}

function shortTable(field: string, table: LifeTable, contract: Contract): KomutasiError {
  const shift = contract.job.settings[Setting.ageShift];
  if (!hasRate(table, contract.age + shift)) return outside("age", contract.age, shift, table, field);
  return tooShort(field, table, field, contract);
}

function ofMortality(fault: Fault, contract: Contract): KomutasiError {
  const { settings, tables } = contract.job;
  const first = tables[TableSlot.first] as LifeTable;
  const second = settings[Setting.status] === Status.single ? undefined : tables[TableSlot.second];
  if (second && !hasRate(second, settings[Setting.secondAge])) {
    return outside("secondLife.age", settings[Setting.secondAge], 0, second, "its table");
  }
  if (fault === Fault.ageOutsideTable)
    return outside("age", contract.age, settings[Setting.ageShift], first, "the table");
  const table = first.closed && second ? second : first;
  if (fault === Fault.pastOpenTable) return tooShort("term", table, "the table", contract);
  const why = `${describe(table, "the table")} and is open`;
  return new KomutasiError("outside-table", "method", `this method compares with whole-life premiums, but ${why}`);
}

function ofTerms({ job: { settings }, term, premiumTerm }: Contract): [string, string] {
  const guarantee = settings[Setting.guarantee];
  if (guarantee > term) return ["guarantee", `guarantee is ${guarantee}: give at most the term, ${term}`];
  const limit = settings[Setting.premiumLimit];
  return [
    "premiumTerm",
    `premiumTerm is ${premiumTerm}: give at most ${limit ? `${limit}, as premiums end before the income starts` : `the term, ${term}`}`,
  ];
}

function ofInput(fault: Fault, contract: Contract): [ErrorCode, string, string] {
  if (fault === Fault.noSuchTerm) return ["invalid-value", ...ofTerms(contract)];
  if (fault === Fault.noSex)
    return ["missing-field", "sex", "sex is missing: there is a table for each sex, so give male or female"];
  if (fault === Fault.pastEnd)
    return ["outside-table", "duration", `duration is past the end of the policy from age ${contract.age}`];
  if (fault === Fault.noCover) {
    const end = Math.min(...contract.job.riders.filter((_, k) => k % RiderField.count === RiderField.coverToAge));
    return [
      "invalid-value",
      "coverToAge",
      `coverToAge is ${end}: cover would end before it starts, so give an age above ${contract.age}`,
    ];
  }
  if (fault === Fault.ratesAboveOne) {
    const message = 'disability.rates is "dependent", but mortality and incidence add to more than 1 within the cover';
    return [
      "invalid-value",
      "disability.rates",
      `${message}: end the cover earlier with coverToAge, or use "independent"`,
    ];
  }
  const causes = "expenses.ofPremium or returnOfPremiums takes all of it, or nobody lives to pay in arrears";
  return ["no-solution", "premium", `no premium can pay for this policy: ${causes}`];
}

export function explainFault(fault: Fault, contract: Contract): KomutasiError {
  const tables = contract.job.tables as LifeTable[];
  switch (fault) {
    case Fault.ageOutsideTable:
    case Fault.pastOpenTable:
    case Fault.noWholeLife:
      return ofMortality(fault, contract);
    case Fault.pastIncidence:
      return shortTable("disability.incidence", tables[TableSlot.incidence], contract);
    case Fault.pastDisabledTable:
      return shortTable("disability.disabledMortality", tables[TableSlot.disabled], contract);
    case Fault.pastExperience:
      return shortTable("experience.mortality", tables[TableSlot.actualMale], contract);
    default:
      return new KomutasiError(...ofInput(fault, contract));
  }
}
