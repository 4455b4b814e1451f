import { checkChoice, checkFields, checkFlag, checkNumber, checkObject } from "../../input/check";
import { refuse } from "../../input/refuse";
import type { Sex } from "../../mortality/life-table";
import { FREQUENCIES, SEXES } from "../../policy/choices";
import { COLUMN_NAMES, type ColumnName, COLUMNS, portfolioCodes } from "../../portfolio/columns";
import type { PortfolioProduct } from "../../portfolio/types";
import { type Day, makeDay } from "../cells/calendar";
import { DATE_ORDERS, type DateOrder } from "../cells/date";
import { checkName, checkOptions, type FileOptions } from "../options";
import { FIELDS, type PolicyField } from "./fields";

const AGE_BASES = ["last-birthday", "nearest-birthday"] as const;

export interface PortfolioOptions extends FileOptions {
  /** Values for the columns that the file lacks, and for blank cells. */
  readonly defaults?: { readonly product?: PortfolioProduct; readonly sex?: Sex } & {
    readonly [Name in Exclude<ColumnName, "product" | "sex">]?: number;
  };
  /** As `"2012-12-31"`. Durations run from each issue date to this day. */
  readonly valuationDate?: string;
  /** The header of a field's column, where it is not recognized; `null` reads none for that field. */
  readonly columns?: { readonly [Field in PolicyField]?: string | null };
  /** What the file's own codes mean, such as `{ product: { DG10: "endowment" } }`. */
  readonly codes?: {
    readonly product?: Readonly<Record<string, PortfolioProduct>>;
    readonly sex?: Readonly<Record<string, Sex>>;
  };
  /** How a birth date gives the age at issue. The default is the last birthday. */
  readonly ageBasis?: (typeof AGE_BASES)[number];
  /** For a column where nothing tells whether 01/02/2020 is in January or February. */
  readonly dateOrder?: DateOrder;
  /** Lists bad rows in `skipped` and goes on. */
  readonly skipBadRows?: boolean;
}

/** The options, checked, and with their values as numbers. */
export interface Settings extends Omit<PortfolioOptions, "defaults" | "valuationDate"> {
  readonly defaults: Partial<Record<ColumnName, number>>;
  readonly valuationDay?: Day;
}

const OPTIONS = ["defaults", "valuationDate", "columns", "codes", "ageBasis", "dateOrder", "skipBadRows"];

export function settingsOf(options: PortfolioOptions, own: readonly string[]): Settings {
  checkOptions(options, [...OPTIONS, ...own]);
  const { defaults = {}, valuationDate, columns = {}, codes = {} } = options;
  checkChoice("ageBasis", options.ageBasis, AGE_BASES);
  checkChoice("dateOrder", options.dateOrder, DATE_ORDERS);
  checkFlag("skipBadRows", options.skipBadRows);
  checkFields("columns", columns, FIELDS, "columns.");
  for (const field of FIELDS) checkName(`columns.${field}`, columns[field] ?? undefined);
  checkFields("codes", codes, ["product", "sex"], "codes.");
  checkCodes("codes.product", codes.product, portfolioCodes.product);
  checkCodes("codes.sex", codes.sex, SEXES);
  const valuationDay = valuationDate === undefined ? undefined : checkDay("valuationDate", valuationDate);
  return { ...options, defaults: checkDefaults(defaults), valuationDay };
}

function checkCodes(field: string, meanings: object = {}, choices: readonly string[]): void {
  checkObject(field, meanings);
  for (const [code, meaning] of Object.entries(meanings)) checkChoice(`${field}.${code}`, meaning, choices, true);
}

function checkDay(field: string, value: unknown): Day {
  const [, year, month, day] = (typeof value === "string" && /^(\d{4})-(\d\d)-(\d\d)$/.exec(value)) || [];
  return makeDay(Number(year), Number(month), Number(day)) || refuse(field, value, 'give a date as "2012-12-31"');
}

function checkDefaults(defaults: NonNullable<PortfolioOptions["defaults"]>): Settings["defaults"] {
  checkFields("defaults", defaults, COLUMN_NAMES, "defaults.");
  checkChoice("defaults.frequency", defaults.frequency, FREQUENCIES);
  const given = COLUMN_NAMES.filter((name) => defaults[name] !== undefined);
  return Object.fromEntries(
    given.map((name) => {
      const { names, rule } = COLUMNS[name];
      const field = `defaults.${name}`;
      return [name, names ? checkChoice(field, defaults[name], names) : checkNumber(field, defaults[name], rule)];
    }),
  );
}
