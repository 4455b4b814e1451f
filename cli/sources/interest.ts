import { existsSync } from "node:fs";
import type { Interest } from "komutasi";
import { refuse } from "../errors/refusal";
import { looksNumeric, rate, schedule } from "../values/numbers";
import { settings, splitHead } from "../values/settings";
import { oneOf, trueOrFalse } from "../values/words";
import type { Inputs } from "./inputs";
import { RATE_SETTINGS, readRates } from "./reader";
import type { Source } from "./source";

const CURVE_SETTINGS = { ...RATE_SETTINGS, kind: oneOf(["spot", "forward"]), interpolate: trueOrFalse };

/** One rate, a curve written out, or a file that holds one. */
export async function loadInterest({ name, text }: Source, inputs: Inputs): Promise<Interest> {
  if (looksNumeric(text)) return rate(text, name);
  const [, kind, rates] = /^(spot|forward)=(.*)$/.exec(text) ?? [];
  if (kind) return { [kind]: schedule(rate)(rates, name) } as Interest;
  const [path, rest] = splitHead(text);
  if (!existsSync(path))
    refuse(name, path, "give a rate such as 5%, a curve such as spot=4%,5%, or a file that exists");
  const options = settings(CURVE_SETTINGS)(rest, name);
  const file = { path, name, text, settings: CURVE_SETTINGS };
  return (await readRates(file, inputs, (io, bytes) => io.readYieldCurve(bytes, options))).interest;
}
