import { checkFields, checkFlag } from "../../input/check";
import { checkEmptyCell, checkSheet, type Sheet } from "./sheet";

export interface CsvOptions {
  /** Semicolons and decimal commas, as Excel expects in Indonesia and much of Europe. */
  readonly decimalComma?: boolean;
  /** `false` leaves out the header, for the later batches of a stream. */
  readonly header?: boolean;
}

const NEEDS_CARE = /^[-=+@\s]|[",;\t\r\n]/;
const FORMULA_START = /^\s*[-=+@]|^[\t\r]/;
const SIGNED_NUMBER = /^\s*[-+][\d.,]*(?:e[-+]?\d+)?%?$/i;

/**
 * A sheet as CSV, with every digit of its numbers. Text that a spreadsheet would run as a formula gets an apostrophe.
 *
 * @example writeCsv({ columns: [{ header: "net", values: [1.5] }] }, { decimalComma: true }) // "net\n1,5\n"
 */
export function writeCsv(sheet: Sheet, options: CsvOptions = {}): string {
  const rowCount = checkSheet(sheet);
  checkFields("the options", options, ["decimalComma", "header"]);
  const decimalComma = checkFlag("decimalComma", options.decimalComma);
  const separator = decimalComma ? ";" : ",";
  const columns = sheet.columns.map(({ values }) => values);
  const lines: string[] = [];
  if (checkFlag("header", options.header ?? true)) {
    lines.push(sheet.columns.map(({ header }) => textCell(header)).join(separator));
  }

  const cells = columns.map(() => "");
  for (let row = 0; row < rowCount; row++) {
    for (let column = 0; column < columns.length; column++) {
      const value = columns[column][row];
      if (typeof value === "string") cells[column] = textCell(value);
      else if (Number.isFinite(value)) cells[column] = decimalComma ? `${value}`.replace(".", ",") : `${value}`;
      else {
        checkEmptyCell(value, column, row);
        cells[column] = "";
      }
    }
    // Readers pass over an empty line, which would lose the row.
    lines.push(cells.join(separator) || '""');
  }
  lines.push("");
  return lines.join("\n");
}

/** Quotes for every usual separator, since the program that opens the file may split on another than ours. */
function textCell(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  const safe = FORMULA_START.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
