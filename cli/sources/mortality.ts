// A table as it is typed: a bundled name, a law or a file, and then the settings that adjust it.
import { existsSync } from "node:fs";
import { blendTables, lawTable, type LifeTable, type Mortality, scaleTable, type Sex } from "komutasi";
import { Refusal, refuse } from "../errors/refusal";
import { withSettingsOf } from "../errors/wording";
import { keysOf, pick } from "../flags/flag";
import { SEXES } from "../flags/policy";
import { number, rate } from "../values/numbers";
import { settings, type Settings, splitHead } from "../values/settings";
import { anyText, oneOf } from "../values/words";
import { BUNDLED, findBundled, narrowToSex, tablesOf } from "./bundled";
import { improve, IMPROVEMENT_SETTINGS } from "./improvement";
import type { Inputs } from "./inputs";
import type { Source } from "./source";
import { readTableFile, TABLE_FILE_SETTINGS } from "./table-file";

const ADJUSTMENTS = { sex: oneOf(SEXES), blend: rate, with: anyText, ...IMPROVEMENT_SETTINGS, scale: rate };
type Adjustments = Settings<typeof ADJUSTMENTS>;

const GOMPERTZ = { B: number, c: number, minAge: number, maxAge: number };
const LAWS = new Map([
  ["gompertz", GOMPERTZ],
  ["makeham", { A: number, ...GOMPERTZ }],
  ["de-moivre", { omega: number, minAge: number }],
] as [string, Record<string, typeof number>][]);

/** A blend of the sexes needs both, whatever the life's own. */
function sexNeeded(given: Adjustments, onlySex: Sex | undefined): Sex | undefined {
  return given.sex ?? (given.blend !== undefined && given.with === undefined ? undefined : onlySex);
}

async function loadPlain(source: Source, onlySex: Sex | undefined, inputs: Inputs): Promise<[Mortality, Adjustments]> {
  const { name } = source;
  const [head, rest] = splitHead(source.text);
  const bundled = findBundled(head);
  if (bundled) {
    const given = settings(ADJUSTMENTS)(rest, name);
    return [narrowToSex(bundled, sexNeeded(given, onlySex)), given];
  }
  const parameters = LAWS.get(head);
  if (parameters) {
    const given = settings({ ...parameters, ...ADJUSTMENTS })(rest, name);
    const law = { law: head, name: head, ...pick(given as Record<string, unknown>, Object.keys(parameters)) };
    return [withSettingsOf(name, () => lawTable(law as Parameters<typeof lawTable>[0])), given];
  }
  if (!existsSync(head))
    refuse(name, head, `give a file that exists, or one of ${[...BUNDLED.keys(), ...LAWS.keys()].join(", ")}`);
  const given = settings({ ...TABLE_FILE_SETTINGS, ...ADJUSTMENTS })(rest, name);
  const sex = sexNeeded(given, onlySex);
  const options = pick(given, keysOf(TABLE_FILE_SETTINGS)) ?? {};
  return [narrowToSex(await readTableFile(head, source, options, sex, inputs), sex), given];
}

/** With another table, sex by sex; or else the men's rates with the women's. */
function blend(first: Mortality, second: Mortality | undefined, weight: number | undefined, name: string): Mortality {
  const mix = (one: Mortality, other: Mortality): LifeTable =>
    withSettingsOf(name, () => blendTables(one as LifeTable, other as LifeTable, weight), {
      weight: "blend",
      select: "blend",
      second: "with",
    });
  if (second === undefined) {
    if ("male" in first) return mix(first.male, first.female);
    throw new Refusal(`${name} blend needs a table for each sex, or a second table in with=`);
  }
  if (!("male" in first || "male" in second)) return mix(first, second);
  const [male, female] = SEXES.map((sex) => mix(narrowToSex(first, sex), narrowToSex(second, sex)));
  return { male, female };
}

/** `onlySex` is given when the table has to serve that sex alone. */
export async function loadMortality(source: Source, inputs: Inputs, onlySex?: Sex): Promise<Mortality> {
  const { name } = source;
  const [plain, given] = await loadPlain(source, onlySex, inputs);
  for (const { table } of tablesOf(plain)) {
    inputs.state(`${name}: name`, table.name);
    inputs.state(`${name}: source`, table.source);
    inputs.state(`${name}: caveat`, table.caveat);
  }
  const sex = sexNeeded(given, onlySex);
  let mortality = plain;
  if (pick(given, keysOf(IMPROVEMENT_SETTINGS))) mortality = await improve(mortality, source, given, sex, inputs);
  if (given.blend !== undefined || given.with !== undefined) {
    const other = given.with === undefined ? undefined : await loadMortality({ name, text: given.with }, inputs, sex);
    mortality = blend(mortality, other, given.blend, name);
  }
  const { scale } = given;
  return scale === undefined
    ? mortality
    : withSettingsOf(name, () => scaleTable(mortality, scale), { multiple: "scale" });
}
