import { number, rate, schedule, series } from "../values/numbers";
import { settings } from "../values/settings";
import { choice, flag, toggle } from "./flag";

export const METHODS = [
  "net",
  "retrospective",
  "zillmer",
  "premium-sufficiency",
  "full-preliminary-term",
  "commissioners",
  "illinois",
  "canadian",
  "new-jersey",
] as const;

export const METHOD = choice("METHOD", "the reserve method", METHODS, { byDefault: "net" });
export const FLOOR = toggle("show 0 in place of a negative reserve");
export const ALIVE = choice("WHO", "who is alive, under a last-survivor policy", ["both", "first", "second"]);
export const STATE = choice("STATE", "of a life with riders", ["active", "disabled"]);
export const DURATIONS = flag("YEARS", "since issue: a list or a range, such as 2.5 or 0..10", series(number));
export const RADIX = flag("LIVES", "the number of lives to start from", number, {
  byDefault: "100000",
  fields: ["lives"],
});

export const CHARGE = flag(
  "SETTINGS",
  "the surrender charge by policy year: of-reserve=, per-sum-assured=",
  settings({ ofReserve: schedule(rate), perSumAssured: schedule(rate) }),
);
export const LOAN_RATE = flag("RATE", "interest on the automatic premium loan", rate);
