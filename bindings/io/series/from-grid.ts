import { columnLetters, findNamed, type Row, tidy, words } from "../cells/text";
import { type Block, findBlocks, type Layout } from "./blocks";
import { groupingColumns, groupRows } from "./groups";
import { type Heading, labelsOf, readHeading } from "./heading";
import {
  type ColumnProfile,
  countingKeyColumns,
  keyColumnOf,
  namedKeyColumns,
  nameOfColumn,
  profileColumns,
} from "./key-columns";
import { AGE_AXIS, type Axis, isFigure, type Series } from "./series";

export interface Grid {
  readonly name: string;
  readonly rows: readonly Row[];
}

interface View extends Grid {
  readonly columns: ColumnProfile[];
  readonly place: Layout["place"];
}

/** A sheet with the ages across its top has few rows. */
const MAX_TURNED_ROWS = 200;

/** Every series in the sheets. Headers that name the axis are trusted first, then columns that merely count up. */
export function seriesInGrids(grids: readonly Grid[], axis: Axis, keyColumn: string | undefined): Series[] {
  const views = grids.map(viewsOf);
  const search = (find: (view: View) => ColumnProfile[], guessed: boolean): Series[] =>
    views.flatMap((sides) => {
      for (const view of sides) {
        const found = seriesInView(view, find(view), axis, guessed);
        if (found.some(({ points }) => points.some(({ cell }) => isFigure(cell)))) return found;
      }
      return [];
    });

  if (keyColumn !== undefined) {
    const all = views.flat().flatMap(({ columns }) => columns.filter(({ holdsKeys }) => holdsKeys));
    const keys = findNamed("keyColumn", keyColumn, all, (column) => [nameOfColumn(column), ...column.headers]);
    return search(({ columns }) => columns.filter((column) => keys.includes(column)), false);
  }
  const named = search(({ columns }) => namedKeyColumns(columns, axis), false);
  return named.length > 0 ? named : search(({ columns }) => countingKeyColumns(columns, axis), true);
}

function viewsOf({ name, rows }: Grid): View[] {
  const place = (row: number, column: number): string => `row ${row + 1}, column ${columnLetters(column)}`;
  const upright = { name, rows, place, columns: profileColumns(rows) };
  if (rows.length > MAX_TURNED_ROWS || upright.columns.some(({ counts }) => counts)) return [upright];
  const turned = upright.columns.map(({ index }) => rows.map((row) => row[index] ?? ""));
  return [upright, { name, rows: turned, place: (row, column) => place(column, row), columns: profileColumns(turned) }];
}

function seriesInView(view: View, keys: readonly ColumnProfile[], axis: Axis, guessed: boolean): Series[] {
  const others = view.columns.filter((column) => !keys.includes(column));
  return keys.flatMap((key) => {
    const own = others.filter((column) => keyColumnOf(column, keys) === key);
    const layout = { axis, keyColumn: key.index, valueColumns: own.map(({ index }) => index), place: view.place };
    const assumptions = guessed ? [`"${nameOfColumn(key)}" holds the ${axis.noun}, since it counts up.`] : [];
    const shared = { sheet: view.name, keyLabel: key.headers.join(" "), assumptions };
    let headers: Row[] = [];
    return findBlocks(view.rows, layout).flatMap((block) => {
      const heading = readHeading(block.heading, layout);
      if (heading.headers.length > 0) headers = heading.headers;
      return seriesInBlock(block, { ...heading, headers }, layout, own, shared);
    });
  });
}

function seriesInBlock(
  block: Block,
  { titles, headers }: Heading,
  layout: Layout,
  columns: readonly ColumnProfile[],
  shared: Pick<Series, "sheet" | "keyLabel" | "assumptions">,
): Series[] {
  const { keyColumn, place } = layout;
  const lowestHeaders = new Map(columns.map(({ index }) => [index, labelsOf(headers, index, layout).at(-1) ?? ""]));
  const grouping = groupingColumns(block.rows, lowestHeaders);
  const keysPerYear = /\b(?:months?|bulan)\b/.test(words(shared.keyLabel)) ? 12 : 1;
  const fault = block.fault ?? overflow(block, headers, layout);
  const ungrouped = columns.filter(({ index }) => !grouping.includes(index));
  const notCounting = ungrouped.filter(({ counts }) => !counts);
  // Whole percentages may count up as row numbers do, but then no other column has figures.
  const onlyCounting = layout.axis !== AGE_AXIS && !notCounting.some(({ hasNumbers }) => hasNumbers);
  const figureColumns = onlyCounting ? ungrouped : notCounting;
  return groupRows(block.rows, grouping, lowestHeaders).flatMap(({ labels, rows }) =>
    figureColumns.map(({ index }) => ({
      ...shared,
      block: place(block.rows[0].index, keyColumn),
      position: place(rows[0].index, index),
      titles,
      labels: [...labels, ...labelsOf(headers, index, layout)],
      points: rows.map((row) => ({
        key: row.key / keysPerYear,
        cell: row.cells[index] ?? "",
        place: place(row.index, index),
      })),
      warnings: block.warnings,
      fault,
    })),
  );
}

/** A figure beyond the last header means that the cells have slipped, as when a decimal comma parts a number in two. */
function overflow(block: Block, headers: readonly Row[], { place }: Layout): string | undefined {
  if (headers.length === 0) return undefined;
  const width = Math.max(...headers.map(({ length }) => length));
  const row = block.rows.find(({ cells }) => isFigure(cells[width]));
  return (
    row &&
    `"${tidy(row.cells[width])}" in ${place(row.index, width)} lies beyond the last header: check the separators in that row`
  );
}
