import { range, type Schedule } from "komutasi";
import { refuse } from "../errors/refusal";
import { withSettingsOf } from "../errors/wording";
import { listOf, type Parser } from "./words";

const NUMBER = /^([-+]?(?:\d[\d_]*\.?\d*|\.\d+))(?:e([-+]?\d+))?(%|‰|bp)?$/i;
const EXPONENTS: Readonly<Record<string, number>> = { "%": -2, "‰": -3, bp: -4 };
/** What is left of 100,000 or of 0,05 once it has been cut at its comma, as a list is. */
const AFTER_A_COMMA = /^0\d/;
const THOUSANDS_DOT = /^[1-9]\d{0,2}\.\d{3}$/;
const RANGE = /^(.+?)\.\.([^:]+)(?::(.+))?$/;

function readNumber(text: string, name: string, advice: string): number {
  const [, digits, exponent = "0", unit = ""] = NUMBER.exec(text) ?? refuse(name, text, advice);
  if (AFTER_A_COMMA.test(text)) refuse(name, text, `${advice}, with no leading zero, and commas only between values`);
  // Moving the exponent gives exactly the number that its decimal form would; dividing does not.
  return Number(`${digits.replaceAll("_", "")}e${Number(exponent) + (EXPONENTS[unit.toLowerCase()] ?? 0)}`);
}

export const number: Parser<number> = (text, name) => readNumber(text, name, "give a number, such as 10 or 2.5");

export const rate: Parser<number> = (text, name) => readNumber(text, name, "give a rate, such as 5.5% or 0.055");

export const amount: Parser<number> = (text, name) => {
  if (THOUSANDS_DOT.test(text)) refuse(name, text, `write ${text.replace(".", "")}, or ${text}0 for decimals`);
  return readNumber(text, name, "give an amount, such as 42000000, 42_000_000 or 42e6");
};

/** Whether text is meant as numbers, and not as a name or a file. */
export function looksNumeric(text: string): boolean {
  return /^[-+.\d][-+.,:\d\s_e%‰bp]*$/i.test(text);
}

/** One value for every year, or values by year whose last repeats. */
export function schedule(parse: Parser<number>): Parser<Schedule> {
  return (text, name) => (text.includes(",") ? listOf(parse)(text, name) : parse(text, name));
}

/** Values and ranges, as in `18,20..60:5`. A range of percentages steps by 1%, and any other by 1. */
export function series(parse: Parser<number>): Parser<number[]> {
  const valuesOf: Parser<number[]> = (text, name) => {
    const [, from, to, step] = RANGE.exec(text) ?? [];
    if (from === undefined) {
      if (/\d%?[-:]\d/.test(text)) refuse(name, text, "write a range as FROM..TO or FROM..TO:STEP");
      return [parse(text, name)];
    }
    const [first, last, stride] = [from, to, step ?? (to.endsWith("%") ? "1%" : "1")].map((end) => parse(end, name));
    if (Math.abs(stride) > Math.abs(last - first) && first !== last) {
      refuse(name, text, `give a step that fits in the range, as in 20..60:5 or 3%..7%:0.5%`);
    }
    return withSettingsOf(name, () => range(first, last, stride));
  };
  return (text, name) => listOf(valuesOf)(text, name).flat();
}
