// The library's messages name its fields and functions. These put flags and settings in their place.
import { KomutasiError } from "komutasi";
import { kebabCase } from "../values/words";
import { Refusal } from "./refusal";

/** What the user types for a field of the library, if anything. */
export type Naming = (field: string) => string | undefined;

const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/close it with lifeTable\(.*\)/, "add ,close=true after the table's name"],
  [/set close to price/, "add ,close=true after its name to price"],
  [/use cashValues, or reserveGrid for its paidUp/, "use --show cash, or komutasi grid --measure paid-up"],
  [/with disabilityPremium/, "with komutasi disability"],
  [/: use reserves$/, ": leave out --show"],
  [/: take their ultimate rates with lifeTable\(.*\)/, ""],
  [/: read a mortality table with readTable/, ": give it to --table"],
  [/: read its one table with readTable/, ""],
  [/ with readLapseTable/, " with --lapse"],
  [/ with readImprovementScale/, " with the improve= setting of a table"],
  [/give the basis \{ incidence, disabledMortality \}/, "give it and --disabled-table"],
  [/set defaults\.duration to 0 to value/, "give --column issue-date= to value"],
  [/\bmortality has a table for each sex/, "--table has rates for each sex"],
  [/ is (?:an object|a list of \d+), but/, " is given, but"],
  [/the measure premiumLoanYears/, "--measure premium-loan-years"],
  [/the measure cashValue/, "--measure cash-value"],
  [/^(cover for life .* open: )shorten the term, or /, "$1"],
  [/set (defaults\.\w+)/, "give $1"],
  [/^(?:premiumBreakdown|renewalPremiums|fundTable|profitTest|scenario valuation) /, "this calculation "],
];

/** Quoted text is the user's own, and is matched only to be passed over. */
const QUOTED_OR_FIELD = /"(?:[^"\\]|\\.)*"|(?<![\w./-])[a-z]+(?:[A-Z][a-z]+|\.[a-zA-Z]+|\[\d+\])+(?![\w/-])/g;

function withoutIndices(field: string): string {
  return field.replace(/\[\d+\]/g, "");
}

/** Leaves plain words such as "age" alone, since they may be English. */
export function reword(text: string, nameOf: Naming): string {
  return PHRASES.reduce((reworded, [phrase, ours]) => reworded.replace(phrase, ours), text).replace(
    QUOTED_OR_FIELD,
    (match) => (match.startsWith('"') ? match : (nameOf(withoutIndices(match)) ?? match)),
  );
}

export function rewordError({ field, message }: KomutasiError, nameOf: Naming): string {
  const name = nameOf(withoutIndices(field));
  const text = reword(message, nameOf);
  // Cover for life is blamed on a term that nobody typed.
  if (name === undefined || text.startsWith("cover for life")) return text;
  if (text.startsWith(`${field} `)) return name + text.slice(field.length);
  return text.includes(name) ? text : `${name}: ${text}`;
}

/**
 * Runs a call whose fields are the settings of the flag `name`. `renamed` has those that are typed otherwise, and
 * null for those of other flags.
 */
export function withSettingsOf<Result>(
  name: string,
  call: () => Result,
  renamed: Readonly<Record<string, string | null>> = {},
): Result {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof KomutasiError) || renamed[error.field] === null) throw error;
    throw new Refusal(rewordError(error, (field) => `${name} ${renamed[field.split(".")[0]] ?? kebabCase(field)}`));
  }
}
