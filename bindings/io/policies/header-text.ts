import type { DateOrder } from "../cells/date";
import { MONTH_UNIT, YEAR_UNIT } from "../cells/number";
import { fold, words } from "../cells/text";
import { type Recognition, recognize } from "./fields";

/** What a header says about the cells below it. */
export interface HeaderUnits {
  /** The power of ten in `UP (juta)` or `Multiple (%)`. */
  readonly shift: number;
  readonly inMonths: boolean;
  readonly dateOrder?: DateOrder;
}

export const SCALE_WORDS: readonly (readonly [RegExp, number])[] = [
  [/^(?:000|ribu(?:an)?|rb|thousands?|k)$/, 3],
  [/^(?:juta(?:an)?|jt|millions?|mn|mio)$/, 6],
  [/^(?:mill?[iy]ar|billions?|bn)$/, 9],
];
const NEUTRAL_WORD = /^(?:in|dalam|dlm|rp|idr|rupiah|usd|eur|gbp|sgd|myr|anb|alb|dd|mm+|yy+|hh|bb|tt+)$/;
const SEX_KEY = /\(? ?\b[lpmfw] ?\/ ?[lpmfw]\b ?\)?/i;

function scaleOf(word: string): number {
  return SCALE_WORDS.find(([pattern]) => pattern.test(word))?.[1] ?? 0;
}

function isUnitWord(word: string): boolean {
  return scaleOf(word) > 0 || [NEUTRAL_WORD, YEAR_UNIT, MONTH_UNIT].some((pattern) => pattern.test(word));
}

/** The field that a header names. A word that is no known unit, as in `Age (spouse)`, makes it name none. */
export function fieldOfHeader(header: string): Recognition | undefined {
  const all = words(header).split(" ");
  const named = words(header.replace(SEX_KEY, " "))
    .split(" ")
    .filter((word) => !isUnitWord(word));
  const found = recognize(all.join("")) ?? recognize(named.join(""));
  // A premium by the month is not the yearly one.
  return found?.field === "premium" && unitsOf(header).inMonths ? undefined : found;
}

export function unitsOf(header: string): HeaderUnits {
  const all = words(header).split(" ");
  const text = fold(header);
  const fraction = /‰|per ?mil\b|per ?mille/.test(text) ? -3 : text.includes("%") ? -2 : 0;
  return {
    shift: all.reduce((sum, word) => sum + scaleOf(word), fraction),
    inMonths: all.some((word) => MONTH_UNIT.test(word)),
    dateOrder: /dd.?mm.?yy|hh.bb.tt/.test(text)
      ? "day-first"
      : /(?<!y.?)mm.?dd.?yy/.test(text)
        ? "month-first"
        : undefined,
  };
}

/** A cell of a row of units, such as `(tahun)` or `Rp`. */
export function isUnitText(text: string): boolean {
  const all = words(text.replace(SEX_KEY, " ")).split(" ");
  return /^[([].*[)\]]$/.test(text) || all.every((word) => word === "" || isUnitWord(word));
}
