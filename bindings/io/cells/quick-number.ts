// Short cuts for the spellings that fill long lists. They agree with `scanNumeral`, which is ten times slower.

import type { DecimalMark } from "./number";
import type { Cell } from "./text";

const AMOUNT_WITH_POINT = /^(?:Rp\.? ?)?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)\.\d\d?|[1-9]\d{0,2}(?:,\d{3}){2,})$/;
const AMOUNT_WITH_COMMA = /^(?:Rp\.? ?)?(?:(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+),\d\d?|[1-9]\d{0,2}(?:\.\d{3}){2,})$/;
/** So many digits always fit a double exactly. */
const EXACT_DIGITS = 15;
const ZERO = 48;

/** The value of a number cell or of bare digits; otherwise NaN. */
export function plainNumber(cell: Cell): number {
  if (typeof cell === "number") return cell;
  if (cell.length === 0 || cell.length > EXACT_DIGITS) return NaN;
  let value = 0;
  for (let k = 0; k < cell.length; k++) {
    const digit = cell.charCodeAt(k) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** The decimal mark of an ordinary amount that leaves no doubt of it, such as `1250.5` or `Rp 42.000.000`. */
export function markOfAmount(text: string): DecimalMark | undefined {
  return AMOUNT_WITH_POINT.test(text) ? "point" : AMOUNT_WITH_COMMA.test(text) ? "comma" : undefined;
}

/** The value of such an amount; otherwise NaN. */
export function plainAmount(text: string): number {
  if (!markOfAmount(text)) return NaN;
  let value = 0;
  let lastSeparator = 0;
  for (let k = 0; k < text.length; k++) {
    const digit = text.charCodeAt(k) - ZERO;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else lastSeparator = k;
  }
  const trailing = text.length - 1 - lastSeparator;
  return value < 10 ** EXACT_DIGITS ? value / (trailing === 1 ? 10 : trailing === 2 ? 100 : 1) : NaN;
}
