import { decreasingCover, deferredCover, increasingCover, loanCover, type Schedule, stagedBenefits } from "komutasi";
import { refuse } from "../errors/refusal";
import { withSettingsOf } from "../errors/wording";
import { looksNumeric, number, rate, schedule } from "./numbers";
import { type Parsers, settings, type Settings, variants } from "./settings";
import { listOf, oneOf, type Parser } from "./words";

export const FREQUENCIES = [1, 2, 4, 12] as const;

/** The library says which of the settings it misses. */
function shape<Known extends Parsers>(
  known: Known,
  make: (given: Required<Settings<Known>>) => Schedule,
): Parser<Schedule> {
  return (text, name) => withSettingsOf(name, () => make(settings(known)(text, name) as Required<Settings<Known>>));
}

const namedCover = variants({
  increasing: shape({ step: rate, rate, years: number }, increasingCover),
  decreasing: shape({ years: number }, ({ years }) => decreasingCover(years)),
  deferred: shape({ years: number }, ({ years }) => deferredCover(years)),
  loan: shape({ years: number, interest: rate, frequency: oneOf(FREQUENCIES) }, (loan) => loanCover(loan)),
});

export const deathBenefit: Parser<Schedule> = (text, name) =>
  looksNumeric(text) ? schedule(rate)(text, name) : namedCover(text, name);

const stage: Parser<[number, number]> = (text, name) => {
  const [, duration, share] = /^(.+)=(.+)$/.exec(text) ?? refuse(name, text, "give DURATION=SHARE, such as 6=10%");
  return [number(duration, name), rate(share, name)];
};

export const survivalBenefit: Parser<Schedule> = (text, name) => {
  if (!text.includes("=")) return schedule(rate)(text, name);
  const stages = listOf(stage)(text, name);
  if (new Map(stages).size < stages.length) refuse(name, text, "give each duration once");
  return withSettingsOf(name, () => stagedBenefits(Object.fromEntries(stages)));
};
