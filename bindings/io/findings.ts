import { KomutasiError } from "../errors";

/** What a reader has to say about a file that it accepted. */
export interface Findings {
  /** What was decided because the file does not say. */
  readonly assumptions: string[];
  /** What looks wrong in the file. */
  readonly warnings: string[];
}

const ITEMS_SHOWN = 12;

export function noFindings(): Findings {
  return { assumptions: [], warnings: [] };
}

export function withoutRepeats({ assumptions, warnings }: Findings): Findings {
  return { assumptions: [...new Set(assumptions)], warnings: [...new Set(warnings)] };
}

/** `total` counts the items when only the first few were kept. */
export function listSome(items: readonly (string | number)[], total = items.length): string {
  const shown = items.slice(0, ITEMS_SHOWN);
  return shown.join(", ") + (total > shown.length ? ` and ${total - shown.length} more` : "");
}

export function listQuoted(items: readonly string[]): string {
  return listSome(items.map((item) => `"${item}"`));
}

export function refuseFile(message: string): never {
  throw new KomutasiError("bad-file", "file", message);
}

/** Stops at a doubt that setting `option` to one of `choices` removes. */
export function askFor(option: string, choices: readonly string[], doubt: string): never {
  const message = `${doubt}: set ${option} to one of ${listQuoted(choices)}`;
  throw new KomutasiError("ambiguous-file", option, message, { choices });
}
