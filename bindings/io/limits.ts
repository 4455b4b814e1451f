const MEGABYTE = 1 << 20;

/** A file that is held in memory. A streamed CSV has no limit. */
export const MAX_BYTES = 256 * MEGABYTE;
export const MAX_UNZIPPED_BYTES = 256 * MEGABYTE;
/** A sheet's last row times its last column: the workbook reader fills that whole rectangle. */
export const MAX_SHEET_CELLS = 20_000_000;
export const MAX_COLUMNS = 1000;
export const MAX_ROW_CHARACTERS = MEGABYTE;
/** Rows that `readPortfolio` holds at once, each with its cell text. */
export const MAX_POLICY_ROWS = 2_000_000;
export const MAX_RATE_BYTES = 16 * MEGABYTE;
export const MAX_RATE_ROWS = 50_000;
/** Columns of rates, counting each block, sex and year apart. */
export const MAX_SERIES = 5000;
export const MAX_XML_DEPTH = 32;

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
