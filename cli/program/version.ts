import { readFileSync } from "node:fs";

/** The command is built into dist/, one folder below the package's own file. */
export const VERSION: string = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
