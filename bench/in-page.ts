// What bench/chromium.ts runs in its page.
import type { Case } from "./case";
import { CASES } from "./cases";
import { type Timings, timeContest } from "./turns";

/** A page's clock is coarse, so each turn repeats the work until it has lasted long enough to measure. */
function secondsOf(work: () => unknown): number {
  const start = performance.now();
  for (let runs = 1; ; runs *= 2) {
    for (let run = 0; run < runs; run++) work();
    const elapsed = performance.now() - start;
    if (elapsed >= 30) return elapsed / 1000 / (2 * runs - 1);
  }
}

export function timeCase(name: string, size: number): Timings {
  return timeContest(CASES.find((each) => each.name === name) as Case, size, secondsOf);
}
