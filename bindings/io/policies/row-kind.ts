import {
  filledCells,
  isEmptyRow,
  isTotalLabel,
  mayStartFiller,
  startsLikeNote,
  startsLikeTotal,
} from "../cells/filler";
import { scanNumeral } from "../cells/number";
import { type Cell, isBlank, type Row, tidy } from "../cells/text";
import type { PolicyField } from "./fields";
import type { Header } from "./header";
import type { Mapping } from "./mapping";

export type RowKind = "policy" | "empty" | "total" | "note" | "header";

/** Tells policies from the other rows of a list. Whatever is in doubt is a policy, so that it is read or reported. */
export function rowClassifier({ cells: headers }: Header, mapping: Mapping): (row: Row) => RowKind {
  const used = [...mapping.values()];
  const [witness] = used;
  const positions = (...fields: PolicyField[]): number[] => fields.flatMap((field) => mapping.get(field) ?? []);
  const neverSummed = positions("birthDate", "issueDate", "sex", "product");
  const ages = positions("age", "attainedAge");

  const classify = (row: Row): RowKind => {
    if (isEmptyRow(row)) return "empty";
    if (used.every((index) => tidy(row[index]) === tidy(headers[index]))) return "header";
    const filled = filledCells(row);
    const lacks = (indices: number[]): boolean =>
      indices.every((index) => isBlank(row[index]) || startsLikeTotal(row[index]));
    // A sum may run under every column of numbers, the ages included.
    if (lacks(neverSummed) && (isTotalLabel(filled[0]) || (lacks(ages) && filled.some(startsLikeTotal))))
      return "total";
    const hasNumbers = used.some((index) => scanNumeral(row[index]) !== undefined);
    if (startsLikeNote(filled[0]) && (!hasNumbers || filled.length < Math.min(3, used.length))) return "note";
    return filled.length === 1 && !hasNumbers && /\p{L}.*[ :]/u.test(tidy(filled[0])) ? "note" : "policy";
  };

  return (row) => {
    const ordinary =
      row.length === headers.length &&
      startsPlainly(row[0] === "" ? (row.find((cell) => cell !== "") ?? "") : row[0]) &&
      !isBlank(row[witness]);
    return ordinary && row[witness] !== headers[witness] && !isBlank(row[used[used.length - 1]])
      ? "policy"
      : classify(row);
  };
}

function startsPlainly(cell: Cell): boolean {
  if (typeof cell === "number") return true;
  const first = cell.charCodeAt(0);
  return (first >= 48 && first <= 57) || (first < 127 && !mayStartFiller(cell));
}
