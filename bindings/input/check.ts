import { KomutasiError } from "../errors";
import { complaint, isList, refuse } from "./refuse";
import { obeys, type Rule } from "./rules";

/** A number for every year, or a list by policy year whose last entry repeats. */
export type Schedule = number | ArrayLike<number>;

const MAX_SCHEDULE = 1000;

export function checkObject(field: string, value: unknown): asserts value is object {
  if (typeof value !== "object" || value === null || isList(value)) refuse(field, value, "give an object");
}

/** Checks that `value` is an object without unknown fields. `prefix` goes before their names in an error. */
export function checkFields(field: string, value: unknown, known: readonly string[], prefix = ""): void {
  checkObject(field, value);
  for (const key in value) {
    if (known.includes(key) || (value as Record<string, unknown>)[key] === undefined) continue;
    const message = `${prefix}${key} is not a field of ${field}: use ${known.join(", ")}`;
    throw new KomutasiError("unknown-field", prefix + key, message, { choices: known });
  }
}

export function checkNumber(field: string, value: unknown, rule: Rule, fallback?: number): number {
  if (value === undefined && fallback !== undefined) return fallback;
  // Adding 0 turns −0 into 0.
  return obeys(value, rule) ? value + 0 : refuse(field, value, rule.advice);
}

function choiceAdvice(choices: readonly unknown[]): string {
  return `choose from ${choices.join(", ")}`;
}

/** The position of `value` among `choices`; the first choice is the default unless `required`. */
export function checkChoice(field: string, value: unknown, choices: readonly unknown[], required = false): number {
  const index = value === undefined && !required ? 0 : choices.indexOf(value);
  return index >= 0 ? index : refuse(field, value, choiceAdvice(choices), { choices: choices.map(String) });
}

export function checkFlag(field: string, value: unknown): boolean {
  return value === undefined || typeof value === "boolean"
    ? value === true
    : refuse(field, value, "give true or false");
}

export function checkList(field: string, value: unknown, maxLength = Infinity): ArrayLike<unknown> {
  if (isList(value) && value.length > 0 && value.length <= maxLength) return value;
  return refuse(field, value, `give a list of ${maxLength < Infinity ? `1 to ${maxLength}` : "1 or more"} entries`);
}

/** The index of the first entry that breaks the rule, or −1. This is `obeys`, written out, as there can be millions. */
export function firstFault(list: ArrayLike<unknown>, { min, max, whole }: Rule): number {
  for (let k = 0; k < list.length; k++) {
    const entry = list[k];
    if (!(typeof entry === "number" && entry >= min && entry <= max && (!whole || entry % 1 === 0))) return k;
  }
  return -1;
}

export function checkNumbers(field: string, value: unknown, rule: Rule, maxLength?: number): ArrayLike<number> {
  const list = checkList(field, value, maxLength);
  const fault = firstFault(list, rule);
  if (fault >= 0) throw entryError(field, fault, list[fault], rule);
  return list as ArrayLike<number>;
}

/** The message points at the entry; `field` stays the name that the caller wrote. */
function entryError(field: string, index: number, value: unknown, rule: Rule): KomutasiError {
  return new KomutasiError("invalid-value", field, complaint(`${field}[${index}]`, value, rule.advice));
}

export function checkSchedule(field: string, value: unknown, rule: Rule, fallback = 0): Schedule {
  return isList(value) ? checkNumbers(field, value, rule, MAX_SCHEDULE) : checkNumber(field, value, rule, fallback);
}

export function inYear(schedule: Schedule, year: number): number {
  return typeof schedule === "number" ? schedule : schedule[Math.min(year, schedule.length - 1)];
}
