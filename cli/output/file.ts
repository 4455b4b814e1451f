import { randomBytes } from "node:crypto";
import {
  accessSync,
  constants,
  openSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  createWriteStream,
} from "node:fs";
import { chmod, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { reasonOf, refuse } from "../errors/refusal";
import { clearProgress } from "../terminal/stderr";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

type Pieces = AsyncIterable<string> | Iterable<Uint8Array>;

export interface OutputFile {
  readonly path: string;
  /** What is there now. */
  readonly existing: Stats | undefined;
}

/** Finds out before the work, not after it, whether the result can be saved. A link is followed, and stays a link. */
export function checkOutputFile(given: string): OutputFile {
  try {
    const existing = statSync(given, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /(?:^|[\\/])$/.test(given)) throw new Error("that is a folder; give a file");
    const path = existing?.isFile() ? realpathSync(given) : given;
    if (existing) accessSync(path, constants.W_OK);
    if (!existing || existing.isFile()) accessSync(dirname(path), constants.W_OK);
    return { path, existing };
  } catch (error) {
    return refuse("--output", given, reasonOf(error));
  }
}

/** Writes beside the file and renames, so that it is whole or as it was. */
async function replace({ path, existing }: OutputFile, pieces: Pieces): Promise<void> {
  const draft = join(dirname(path), `.komutasi-${randomBytes(6).toString("hex")}.part`);
  const discard = (): void => rmSync(draft, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    clearProgress();
    // This listener is gone, so the signal now ends the process as the shell expects.
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const fd = openSync(draft, "wx", existing?.mode);
    await pipeline(pieces, createWriteStream(draft, { fd, flush: true, highWaterMark: 1 << 20 }));
    if (existing) await chmod(draft, existing.mode);
    await rename(draft, path);
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

export async function writeFile(file: OutputFile, pieces: Pieces): Promise<void> {
  try {
    // Renaming would take the place of a device or a named pipe.
    if (file.existing && !file.existing.isFile()) await pipeline(pieces, createWriteStream(file.path));
    else await replace(file, pieces);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) refuse("--output", file.path, reasonOf(error));
    throw error;
  }
}
