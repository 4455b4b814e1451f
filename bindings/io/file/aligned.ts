import type { Row } from "../cells/text";

interface Span {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const WORD = /\S+/g;
const PHRASE = /\S+(?: \S+)*/g;
const ONLY_NUMBERS = /^[-+\d.,%‰e\s]+$/i;

/** The rows of text whose columns are set apart by spaces. A row with gaps is laid out by the nearest full row. */
export function parseAligned(text: string): Row[] {
  const lines = text.split("\n");
  const split = lines.map((line) => spansOf(line, ONLY_NUMBERS.test(line) ? WORD : PHRASE));
  const width = split.reduce((most, spans, k) => (/\d/.test(lines[k]) ? Math.max(most, spans.length) : most), 1);
  let model = split.find((spans) => spans.length === width) ?? [];
  return split.map((spans, k) => {
    if (spans.length === width) model = spans;
    if (spans.length >= width) return spans.map(({ text }) => text);
    const wordSpans = spansOf(lines[k], WORD);
    const placed = placeUnder(model, spans);
    // A header may be set a single space apart; words with a gap under one of them are a phrase in a short row.
    const byWord = wordSpans.length === width && (spans.length === 1 || !placed || placeUnder(model, wordSpans));
    return byWord ? wordSpans.map(({ text }) => text) : (placed ?? spans.map(({ text }) => text));
  });
}

function spansOf(line: string, pattern: RegExp): Span[] {
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

/** Each span in the column nearest to it, unless two would share one. */
function placeUnder(model: readonly Span[], spans: readonly Span[]): string[] | undefined {
  const cells = model.map(() => "");
  for (const span of spans) {
    const gaps = model.map(({ start, end }) => Math.max(start, span.start) - Math.min(end, span.end));
    const column = gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap), Infinity));
    if (cells[column] !== "") return undefined;
    cells[column] = span.text;
  }
  return cells;
}
