// The workbook reader gives an error cell as an empty one, and a number without its format. That loses meaning: #N/A is
// no blank, 5% is not 0.05 in a column headed "%", and policy 00123 is not 123. Such cells are made text before it runs.

import { refuseSize } from "../../input/refuse";
import { scanNumeral, valueOf } from "../cells/number";
import { MAX_SHEET_CELLS } from "../limits";
import { elementsAt, parseXml } from "./xml";

type Show = (value: string) => string;

const BUILT_IN_PERCENT = ["9", "10"];
const FILLED_CELL = /<((?:\w+:)?)c( [^<>]*[^<>/])>([^<]*(?:<(?!\/?\1c[ >])[^<]*)*)<\/\1c>/g;

/** By style number, how to show a number whose format is part of its meaning. */
export function meaningfulFormats(stylesXml: string): (Show | undefined)[] {
  const styles = parseXml(stylesXml);
  const codes = new Map(
    elementsAt(styles, "numFmts", "numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elementsAt(styles, "cellXfs", "xf").map(({ attributes: { numFmtId = "" } }) => {
    const code = codes.get(numFmtId) ?? "";
    if (BUILT_IN_PERCENT.includes(numFmtId) || code.replace(/"[^"]*"|[\\_]./g, "").includes("%")) return asPercent;
    return /^00+$/.test(code) ? (value) => (/^\d+$/.test(value) ? value.padStart(code.length, "0") : value) : undefined;
  });
}

function asPercent(value: string): string {
  const numeral = scanNumeral(Number(value));
  const text = numeral ? String(valueOf(numeral, "point", 2)) : value;
  // A fourth decimal keeps 6.125% from looking like thousands.
  return `${text.replace(/\.\d{3}$/, "$&0")}%`;
}

export function keepShownCells(sheetXml: string, formats: readonly (Show | undefined)[]): string {
  let lastRow = 0;
  let lastColumn = 0;
  const kept = sheetXml.replace(FILLED_CELL, (cell, prefix: string, attributes: string, content: string) => {
    const [, letters = "", row = "0"] = / r="([A-Z]+)(\d+)"/.exec(attributes) ?? [];
    lastRow = Math.max(lastRow, Number(row));
    lastColumn = Math.max(lastColumn, columnNumber(letters));
    const text = shownText(attributes, content, formats);
    if (text === undefined) return cell;
    return `<${prefix}c r="${letters}${row}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
  });
  if (lastRow * lastColumn > MAX_SHEET_CELLS || / r="\d{8}/.test(kept)) {
    refuseSize("file", `a sheet spans more than ${MAX_SHEET_CELLS} cells: clear what lies outside the data`);
  }
  return kept;
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

function shownText(attributes: string, content: string, formats: readonly (Show | undefined)[]): string | undefined {
  const type = / t="(\w+)"/.exec(attributes)?.[1] ?? "n";
  if (type !== "n" && type !== "e") return undefined;
  const value = /<(?:\w+:)?v>([^<]+)</.exec(content)?.[1];
  if (value === undefined) return /<(?:\w+:)?f\b/.test(content) ? "#UNCALCULATED" : undefined;
  if (type === "e" || !Number.isFinite(Number(value))) return value;
  return formats[Number(/ s="(\d+)"/.exec(attributes)?.[1] ?? 0)]?.(value);
}
