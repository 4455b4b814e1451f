// Everything that is not the result.
import { safeLine } from "./safe-text";

const CLEAR_LINE = "\r\u001b[K";
const REDRAW_MILLISECONDS = 100;
let lastDrawn = -Infinity;
let progressShown = false;

export function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
}

/** `done` runs from 0 to 1. Only a terminal sees it. */
export function showProgress(activity: string, done: number): void {
  if (!process.stderr.isTTY || performance.now() - lastDrawn < REDRAW_MILLISECONDS) return;
  lastDrawn = performance.now();
  progressShown = true;
  process.stderr.write(`${CLEAR_LINE}${activity}: ${Math.floor(100 * done)}%`);
}

export function say(...lines: string[]): void {
  clearProgress();
  process.stderr.write(lines.map((line) => `${safeLine(line)}\n`).join(""));
}

/** For lines that may come faster than a pipe takes them. */
export async function sayAndWait(lines: readonly string[]): Promise<void> {
  if (lines.length === 0) return;
  say(...lines);
  await new Promise((resolve) => process.stderr.write("", resolve));
}
