import type { TableFromFile } from "komutasi/io";
import { useCallback, useState } from "preact/hooks";
import { inWorker } from "../files/in-worker";
import { type Reading, useReading } from "../files/use-reading";

type OwnTable = TableFromFile | { readonly male: TableFromFile; readonly female: TableFromFile };

export interface TableReading extends Reading<OwnTable> {
  /** Whether a table is read for each sex. */
  readonly bySex: boolean;
  setBySex(bySex: boolean): void;
  /** Whether an open table gets q = 1 after its last age. */
  readonly close: boolean;
  setClose(close: boolean): void;
}

export function useOwnTable(): TableReading {
  const [bySex, setBySex] = useState(false);
  const [close, setClose] = useState(false);
  const reading = useReading<OwnTable>(
    useCallback(
      (file, answers, signal) =>
        inWorker(bySex ? "readTablesBySex" : "readTable", [file, { ...answers, close }], signal),
      [bySex, close],
    ),
  );
  return {
    ...reading,
    bySex,
    close,
    setClose,
    open: (file) => {
      setBySex(false);
      setClose(false);
      reading.open(file);
    },
    // The two readers ask different questions, so the answers are forgotten.
    setBySex: (next) => {
      setBySex(next);
      reading.open(reading.file);
    },
  };
}
