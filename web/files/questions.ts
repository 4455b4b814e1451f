// A reader's doubts about a file, and the options that the answers become.
import { KomutasiError } from "komutasi";

export interface Question {
  /** The reader's option that settles it; dots make it a path. */
  readonly field: string;
  readonly choices: readonly string[];
  readonly detail: string;
  readonly answer?: string;
}

export function questionIn(error: unknown): Question | undefined {
  if (!(error instanceof KomutasiError) || !error.choices?.length) return undefined;
  const isDoubt =
    error.code === "ambiguous-file" || (error.code === "missing-field" && error.field.startsWith("columns."));
  return isDoubt ? { field: error.field, choices: error.choices, detail: error.message } : undefined;
}

type Options = { [name: string]: string | Options };

export function optionsFrom(answered: readonly Question[]): Options {
  const options: Options = {};
  for (const { field, answer } of answered) {
    const path = field.split(".");
    const last = path.pop() as string;
    path.reduce((parent, name) => (parent[name] ??= {}) as Options, options)[last] = answer as string;
  }
  return options;
}
