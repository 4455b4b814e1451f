import { KomutasiError } from "komutasi";
import type { TableFromFile, TableOptions } from "komutasi/io";
import { useCallback, useState } from "preact/hooks";
import { inWorker } from "../files/in-worker";
import { type Reading, useReading } from "../files/use-reading";

export type OwnTable = TableFromFile | { readonly male: TableFromFile; readonly female: TableFromFile };

export interface TableReading extends Reading<OwnTable> {
  /** Whether an open table gets q = 1 after its last age. */
  readonly close: boolean;
  setClose(close: boolean): void;
}

/** Where the reader asks which sex to read, the page offers both as well. */
async function readOwnTable(file: File, options: object, signal: AbortSignal): Promise<OwnTable> {
  const { sex, ...others } = options as Omit<TableOptions, "sex"> & { sex?: string };
  if (sex === "both") {
    const { column, ...shared } = others;
    return inWorker("readTablesBySex", [file, { ...shared, maleColumn: column, femaleColumn: column }], signal);
  }
  return inWorker("readTable", [file, options], signal).catch((error) => {
    if (!(error instanceof KomutasiError && error.code === "ambiguous-file" && error.field === "sex")) throw error;
    throw new KomutasiError(error.code, error.field, error.message, { choices: ["both", ...(error.choices ?? [])] });
  });
}

export function useOwnTable(): TableReading {
  const [close, setClose] = useState(false);
  const reading = useReading<OwnTable>(
    useCallback((file, options, signal) => readOwnTable(file, { ...options, close }, signal), [close]),
  );
  const open = (file: File | undefined): void => {
    setClose(false);
    reading.open(file);
  };
  return { ...reading, open, close, setClose };
}
