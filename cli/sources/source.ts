import type { Parser } from "../values/words";

/** A table, a curve or a list as it was typed. It is loaded later, when the other flags have said what is needed of it. */
export interface Source {
  /** The flag that it was given to, or the name of the command's argument. */
  readonly name: string;
  readonly text: string;
}

export const source: Parser<Source> = (text, name) => ({ name, text });
