import { MONTH_UNIT, scanNumeral, valueOf, YEAR_UNIT } from "../cells/number";
import { type Cell, tidy, words } from "../cells/text";

export interface Point {
  /** The age, policy year or maturity. */
  readonly key: number;
  readonly cell: Cell;
  /** Where the cell is, for a message. */
  readonly place: string;
}

/** One column of figures by age or by year, wherever and however the file lays it out. */
export interface Series {
  readonly sheet: string;
  /** Series that share their rows and their key column share this. */
  readonly block: string;
  /** The lines of text above the headers. */
  readonly titles: readonly string[];
  /** Its headers, from the top one down. */
  readonly labels: readonly string[];
  /** Tells it from a series with the same labels. */
  readonly position: string;
  readonly keyLabel: string;
  readonly points: readonly Point[];
  /** These count only if the series is used, so that a flaw elsewhere in the file does no harm. */
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
  readonly fault?: string;
  /** What a Society of Actuaries file states, and a plain one leaves to be inferred. */
  readonly declared?: {
    readonly name: string;
    readonly source: string;
    readonly content: string;
    readonly shift: number;
    readonly axisCount: number;
  };
}

/** What the rates run by. */
export interface Axis {
  readonly noun: string;
  /** Matches the `words` of its header. */
  readonly header: RegExp;
}

export const AGE_AXIS: Axis = {
  noun: "age",
  header: /^[xy](?: \d+| t| n| years?| tahun)?$|\b(?:ages?|usia|umur|alter|eta|edad|idade|leeftijd)\b/,
};
export const POLICY_YEAR_AXIS: Axis = {
  noun: "policy year",
  header: /^[tkn]$|\b(?:dur|duration|durasi|years?|yr|tahun|thn|months?|bulan)\b/,
};
export const MATURITY_AXIS: Axis = {
  noun: "maturity",
  header: new RegExp(`${POLICY_YEAR_AXIS.header.source}|\\b(?:maturity|maturities|term|tenor|jangka|tempo|time)\\b`),
};

const MAX_KEY = 1200;
const MAX_HEADER_WORDS = 6;

export function namesAxis(label: Cell, axis: Axis): boolean {
  const text = words(label);
  return axis.header.test(text) && text.split(" ").length <= MAX_HEADER_WORDS;
}

/** The years in `35`, `110+`, `10Y` or `6 months`, and the start of a band such as `5-9`; otherwise NaN. */
export function keyOf(cell: Cell | undefined): number {
  const text = tidy(cell)
    .replace(/^\[(\d+)\]$/, "$1")
    .replace(/^(\d+) ?(?:\+|- ?\d+|and over|ke atas)$/i, "$1");
  const numeral = scanNumeral(text);
  if (!numeral) return NaN;
  const value = valueOf(numeral, text.includes(",") ? "comma" : "point");
  if (!(value >= 0 && value <= MAX_KEY)) return NaN;
  if (numeral.unit === "m" || MONTH_UNIT.test(numeral.unit)) return value / 12;
  return numeral.unit === "" || YEAR_UNIT.test(numeral.unit) ? value : NaN;
}

/** A number, or a number with `%` or `‰`. */
export function isFigure(cell: Cell | undefined): boolean {
  return /^[%‰]?$/.test(scanNumeral(cell)?.unit ?? "text");
}

/** The header of the rates that follow the select period: `Ultimate`, `Durations 2+`, `qx+2`. */
export function isUltimateLabel(label: string): boolean {
  return /\bult(?:imate|ima)?\b|^(?:[a-z.]+ )?\d+ ?(?:\+|and over)$|^[ql][_ ({]*x ?\+ ?\d+/i.test(label);
}
