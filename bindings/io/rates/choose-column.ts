import { words } from "../cells/text";
import { narrowColumns, onlyColumn, stateChoice } from "../series/choose";
import type { RateColumn } from "../series/columns";
import type { Reading } from "../series/figures";
import type { RateOptions } from "./options";

/** The one column that the options leave, preferring those whose headers have the `telling` words. */
export function chooseColumn(reading: Reading, { sex, column }: RateOptions, telling: RegExp): RateColumn {
  const wish = { sex, column, option: "column" };
  const columns = narrowColumns(reading.columns, wish, reading.findings);
  const told = columns.filter(({ labels }) => telling.test(words(labels.join(" "))));
  const chosen = onlyColumn(told.length > 0 ? told : columns, wish);
  stateChoice(chosen, reading.columns, reading.findings);
  return chosen;
}
