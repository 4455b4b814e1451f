// What the readers of files have in common on the command line.
import { KomutasiError } from "komutasi";
import { Refusal } from "../errors/refusal";
import { type Naming, reword } from "../errors/wording";
import type { Parsers } from "../values/settings";
import { anyText, kebabCase, oneOf } from "../values/words";
import type { Inputs } from "./inputs";

export type Readers = typeof import("komutasi/io");

export const FILE_SETTINGS = { sheet: anyText, decimal: oneOf(["point", "comma"]), encoding: anyText };
export const RATE_SETTINGS = {
  ...FILE_SETTINGS,
  column: anyText,
  keyColumn: anyText,
  unit: oneOf(["fraction", "percent", "per-mille", "per-10000", "per-100000"]),
};

export interface Findings {
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

/** A file, and how the reader's options are typed for it. */
export interface UserFile {
  readonly path: string;
  /** The flag or argument that gave it. */
  readonly name: string;
  /** All that was typed there. */
  readonly text: string;
  readonly settings: Parsers;
  /** Goes before the names of its settings. */
  readonly prefix?: string;
  /** For the options that are flags. */
  readonly nameOf?: Naming;
}

function settingName({ settings, prefix = "" }: UserFile, field: string): string | undefined {
  return Object.hasOwn(settings, field) ? `${prefix}${kebabCase(field)}=` : undefined;
}

function rewordFor(file: UserFile, text: string): string {
  const nameOf: Naming = (field) => settingName(file, field) ?? file.nameOf?.(field);
  return reword(text, nameOf).replace(
    /(?<=\bset |^)[a-z]+(?= (?:to|if|is) )/g,
    (word) => settingName(file, word) ?? word,
  );
}

export function tellFindings(file: UserFile, { assumptions, warnings }: Findings, inputs: Inputs): void {
  for (const text of assumptions) inputs.tell("note", `${file.path}: ${rewordFor(file, text)}`);
  for (const text of warnings) inputs.tell("warning", `${file.path}: ${rewordFor(file, text)}`);
}

function quoted(text: string): string {
  return /^[\w,.=%/:-]+$/.test(text) ? text : `"${text}"`;
}

/** What to type to take the first of the choices that a reader offers. */
function exampleOf(file: UserFile, { field, choices, code }: KomutasiError): string[] {
  if (!choices?.length || (code !== "ambiguous-file" && code !== "missing-field")) return [];
  const setting = settingName(file, field);
  const flag = file.name.startsWith("--") ? `${file.name} ` : "";
  if (setting) return [`for example: ${flag}${quoted(`${file.text},${setting}${choices[0]}`)}`];
  const [name, ...path] = file.nameOf?.(field)?.split(" ") ?? [];
  return name ? [`for example: ${name} ${quoted([...path, choices[0]].join("="))}`] : [];
}

/** A reader's error in the user's terms. Any other error is passed on. */
export function explainReading(file: UserFile, error: unknown): unknown {
  if (!(error instanceof KomutasiError)) return error;
  const place = file.name.startsWith("--") ? `${file.name} ${file.path}` : file.path;
  return new Refusal(`${place}: ${rewordFor(file, error.message)}`, exampleOf(file, error));
}

/** Reads a whole file of rates. The readers are loaded only now, so that a run without files starts fast. */
export async function readRates<Result>(
  file: UserFile,
  inputs: Inputs,
  read: (readers: Readers, bytes: Uint8Array) => Promise<Result>,
  findingsOf: (result: Result) => readonly Findings[] = (result) => [result as Findings],
): Promise<Result> {
  const bytes = await inputs.read(file.path, file.name);
  const result = await read(await import("komutasi/io"), bytes).catch((error) => {
    throw explainReading(file, error);
  });
  for (const findings of findingsOf(result)) tellFindings(file, findings, inputs);
  return result;
}
