// From a tile's values to rows.
import type { Block, Column, NumberStyle } from "../output/report";
import { numberText } from "../output/number-text";
import { type Axis, cellsOf } from "./axes";

export interface Layout {
  readonly measure: string;
  readonly style: NumberStyle;
  /** The axes that have a column. */
  readonly down: readonly Axis[0][];
  /** The innermost axis that varies, if its values are columns. */
  readonly across?: Axis[0];
}

export interface Tile {
  /** The table and the sex, where the grid has several. */
  readonly labels: Readonly<Record<string, string>>;
  readonly axes: readonly Axis[];
  readonly values: Float64Array;
}

function styleOf(name: Axis[0]): NumberStyle {
  return name === "interest" || name.endsWith("Multiple") ? "percent" : "plain";
}

function axisValueText(name: Axis[0], value: number): string {
  return styleOf(name) === "percent" ? `${numberText(100 * value, "plain", 0)}%` : String(value);
}

export function blockOf({ labels, axes, values }: Tile, { measure, style, down, across }: Layout): Block {
  const outer = axes.filter(([name]) => name !== across);
  const rows = cellsOf(outer);
  const block: Column[] = Object.entries(labels).map(([key, text]) => ({ key, values: new Array(rows).fill(text) }));
  for (const [index, [name, points]] of outer.entries()) {
    if (!down.includes(name)) continue;
    const run = cellsOf(outer.slice(index + 1));
    const column = new Float64Array(rows);
    for (let row = 0; row < rows; row++) column[row] = points[Math.floor(row / run) % points.length];
    block.push({ key: name, values: column, style: styleOf(name) });
  }
  const inner = axes.find(([name]) => name === across);
  if (!inner) return [...block, { key: measure, values, style }];
  const [name, points] = inner;
  const byPoint = points.map((point, k): Column => {
    const column = Float64Array.from({ length: rows }, (_, row) => values[row * points.length + k]);
    return { key: `${name}=${axisValueText(name, point)}`, values: column, style };
  });
  return [...block, ...byPoint];
}
