import type { Report } from "./report";

/** CSV holds one table: the rows, or the summary if there are none. */
export async function* asCsv(
  { summary = [], rows = [summary] }: Report,
  decimalComma: boolean,
): AsyncGenerator<string> {
  const { writeCsv } = await import("komutasi/io");
  let header = true;
  for await (const block of rows) {
    yield writeCsv({ columns: block.map(({ key, values }) => ({ header: key, values })) }, { decimalComma, header });
    header = false;
  }
}
