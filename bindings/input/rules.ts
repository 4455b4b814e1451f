import { MAX_AGE, MAX_TERM } from "../../assembly/limits";

/** The numbers that a field accepts, both ends included, and what to say to any other. */
export interface Rule {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  readonly advice: string;
}

export function between(min: number, max: number, advice = `give a number from ${min} to ${max}`): Rule {
  return { min, max, whole: false, advice };
}

export function wholeBetween(min: number, max: number, what = "a whole number"): Rule {
  return { min, max, whole: true, advice: `give ${what} from ${min} to ${max}` };
}

export function obeys(value: unknown, rule: Rule): value is number {
  return typeof value === "number" && value >= rule.min && value <= rule.max && (!rule.whole || value % 1 === 0);
}

export const BELOW_ONE = 1 - 2 ** -53;
export const AGE = wholeBetween(0, MAX_AGE, "whole years");
export const TERM = wholeBetween(1, MAX_TERM, "whole years");
export const YEARS = wholeBetween(0, MAX_TERM, "whole years");
export const TIME = between(0, MAX_TERM, `give years from 0 to ${MAX_TERM}`);
export const AGE_SHIFT = wholeBetween(-100, 100, "whole years");
export const MONEY = between(0, 1e18, "give an amount from 0 to 1e18");
export const MULTIPLE = between(0, 1000, "give a multiple from 0 to 1000, such as 1.5 for 150%");
export const PREMIUM_MULTIPLE = between(0.01, 100, "give a multiple from 0.01 to 100, such as 1.25 for 125%");
export const PROBABILITY = between(0, 1, "give a probability from 0 to 1");
export const SHARE = between(0, 1, "give a fraction from 0 to 1, such as 0.005 for 0.5%");
export const LOADING = between(0, 10, "give a fraction from 0 to 10, such as 0.2 for 20%");
export const INTEREST = between(-0.05, BELOW_ONE, "give a fraction, such as 0.05 for 5% (from -5% to below 100%)");
export const LEVEL = between(1e-12, BELOW_ONE, "give a probability between 0 and 1, such as 0.95");
export const SEED = wholeBetween(0, Number.MAX_SAFE_INTEGER);
