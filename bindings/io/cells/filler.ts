import { type Cell, fold, isBlank, type Row, words } from "./text";

const TOTAL = "(?:grand |sub ?)?(?:totals?|jumlah|jml|sum|summe|average|mean|rata rata)";
const TOTAL_ALONE = new RegExp(`^${TOTAL}(?: (?:total|keseluruhan|semua|seluruhnya))?$`);
const TOTAL_FIRST = new RegExp(`^${TOTAL}\\b`);
const NOTE_WORDS = "(?:sumber|source|catatan|notes?|keterangan|ket|nb)";
const NOTE = new RegExp(`^(?:[#*]+ |\`{3}|${NOTE_WORDS}\\b)`);
const POSSIBLE_FILLER = new RegExp(`^(?:[^a-z\\d]|grand|sub|rata|${TOTAL}|${NOTE_WORDS})`, "i");

/** No cell has anything in it but, perhaps, a ruled line. */
export function isEmptyRow(row: Row): boolean {
  return row.every((cell) => isBlank(cell) || /^\s*[-=_:+]{3,}[-=_:+ ]*$/.test(String(cell)));
}

export function filledCells(row: Row): Cell[] {
  return row.filter((cell) => !isBlank(cell));
}

export function isTotalLabel(cell: Cell): boolean {
  return TOTAL_ALONE.test(words(cell));
}

/** As in "Jumlah peserta", but also in a firm's name. */
export function startsLikeTotal(cell: Cell): boolean {
  return TOTAL_FIRST.test(words(cell));
}

export function startsLikeNote(cell: Cell): boolean {
  return NOTE.test(fold(cell));
}

/** A quick test on raw text, which most cells fail and so are spared the others. */
export function mayStartFiller(text: string): boolean {
  return POSSIBLE_FILLER.test(text);
}
