import { checkChoice } from "../../input/check";
import type { Sex } from "../../mortality/life-table";
import { SEXES } from "../../policy/choices";
import type { FileInput } from "../file/bytes";
import { noFindings } from "../findings";
import { checkName, checkOptions, type FileOptions } from "../options";
import { describeColumns } from "../series/columns";
import type { Reading } from "../series/figures";
import { readSeries, type Subject } from "../series/read-series";
import { type RateUnit, UNITS } from "./units";

/** The options of every reader of rates. Each is needed only where the file leaves a doubt. */
export interface RateOptions extends FileOptions {
  /** The header of the rates. */
  readonly column?: string;
  /** The header of the ages, policy years or maturities. */
  readonly keyColumn?: string;
  readonly sex?: Sex;
  readonly unit?: RateUnit;
}

export const CHOOSING_OPTIONS = ["column", "sex"];

/** Checks the options, of which `own` are the calling reader's, and finds the file's columns of rates. */
export async function startReading(
  input: FileInput,
  subject: Subject,
  options: RateOptions,
  own: readonly string[],
): Promise<Reading> {
  checkOptions(options, ["keyColumn", "unit", ...own]);
  checkName("column", options.column);
  checkName("keyColumn", options.keyColumn);
  checkChoice("sex", options.sex, SEXES);
  checkChoice("unit", options.unit, UNITS);
  const findings = noFindings();
  const columns = describeColumns(await readSeries(input, subject, options, findings));
  return { axis: subject.axis, columns, decimal: options.decimal, findings };
}
