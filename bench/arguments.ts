import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { size: { type: "string", default: "1" }, only: { type: "string" } },
});

/** Part of the names of the cases to run. */
export const filter = positionals[0] ?? "";
/** Scales the work of each case. */
export const size = Number(values.size);
/** The one case of a child process. */
export const only = values.only;
