import type { Schedule } from "komutasi";
import { SEXES } from "../flags/policy";
import { looksNumeric, rate, schedule } from "../values/numbers";
import { withSettings } from "../values/settings";
import { anyText, oneOf } from "../values/words";
import type { Inputs } from "./inputs";
import { RATE_SETTINGS, readRates } from "./reader";
import type { Source } from "./source";

const LAPSE_SETTINGS = { ...RATE_SETTINGS, sex: oneOf(SEXES) };

/** Rates by policy year, written out or in a file. */
export async function loadLapse({ name, text }: Source, inputs: Inputs): Promise<Schedule> {
  if (looksNumeric(text)) return schedule(rate)(text, name);
  const [path, options] = withSettings(anyText, LAPSE_SETTINGS)(text, name);
  const file = { path, name, text, settings: LAPSE_SETTINGS };
  return (await readRates(file, inputs, (io, bytes) => io.readLapseTable(bytes, options))).rates;
}
