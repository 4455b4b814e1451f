// Premiums of level policies: two subtractions and a division a cell.
import { whole } from "../job";
import { AGE_OFFSETS, LEVEL_COLUMNS, LEVEL_RUNS, TERM_OFFSETS } from "../layout";
import { add, addProduct, constant, div, fromLanes, mul, read, scatter, sub } from "../numbers/arithmetic";
import { Axis, Setting } from "../protocol";
import { cellsPerLife, extent } from "./box";
import { D, N, RECORD, TAIL } from "./level-columns";
import { acquisition, addition, maturity, oldest, youngest } from "./level-plan";

// @inline
function premiumOf<T>(start: T, annuity: T, tail: T, lastN: T, extra: T): T {
  return add<T>(div<T>(sub<T>(start, tail), sub<T>(annuity, lastN)), extra);
}

// @inline
export function recordOf(ageIndex: i32): usize {
  return LEVEL_COLUMNS + load<u32>(ageIndex * 4, AGE_OFFSETS);
}

// Each lane's columns as plain runs, for loading two neighbouring ages at once: its tails, then its N.
const N_RUN = 2688;
const LANE_RUNS = 2 * N_RUN;

/**
 * Whether the box has the whole term axis, and that is eight or more terms that go up one by one, with premiums
 * throughout and nothing to add. Runs round differently, so the choice must not depend on how the grid was cut.
 */
export function termsRun(): bool {
  const count = cellsPerLife();
  const first = load<u32>(TERM_OFFSETS);
  for (let k = 0; k < count; k++) {
    const offset = first + k * RECORD;
    if (load<u32>(k * 8, TERM_OFFSETS) != offset || load<u32>(k * 8, TERM_OFFSETS + 4) != offset) return false;
  }
  return count >= 8 && count == whole(Setting.termPairs) && addition == 0;
}

/** Copies both lanes of one field into runs, two ages at a time. */
// @inline
function splitLanes(from: usize, to: usize): void {
  if (ASC_FEATURE_SIMD) {
    const first = load<v128>(from);
    const next = load<v128>(from, RECORD);
    store<v128>(to, v128.shuffle<f64>(first, next, 0, 2));
    store<v128>(to, v128.shuffle<f64>(first, next, 1, 3), LANE_RUNS);
  } else {
    store<f64>(to, load<f64>(from));
    store<f64>(to, load<f64>(from, RECORD), 8);
  }
}

/** Division sets the pace, so each term shares one with the term two after it: 1/a = b × 1/ab. */
// @inline
function fillTermPairs<T>(out: usize, tails: usize, start: T, annuity: T): void {
  const first = sub<T>(annuity, load<T>(tails, N_RUN));
  const second = sub<T>(annuity, load<T>(tails, N_RUN + 16));
  const inverse = div<T>(constant<T>(1), mul<T>(first, second));
  store<T>(out, mul<T>(mul<T>(sub<T>(start, load<T>(tails)), second), inverse));
  store<T>(out, mul<T>(mul<T>(sub<T>(start, load<T>(tails, 16)), first), inverse), 16);
}

/** `runs` is where the shortest term from age 0 would end. */
function fillRuns<T>(lane: i32, out: usize, runs: usize): void {
  const bytes = <usize>cellsPerLife() * 8;
  const atIssue = constant<T>(maturity + acquisition);
  const columns = LEVEL_COLUMNS + lane * 8;
  const stop = <usize>extent(Axis.age) * 4;
  let a: usize = 0;
  do {
    const offset = load<u32>(a, AGE_OFFSETS);
    const record = columns + offset;
    const start = addProduct<T>(constant<T>(load<f64>(record, TAIL)), constant<T>(load<f64>(record, D)), atIssue);
    const annuity = constant<T>(load<f64>(record, N));
    const toTails = runs + offset / (RECORD / 8) - out;
    // Eight terms at a time. The last eight may overlap the eight before.
    const end = out + bytes;
    do {
      out = min(out, end - 64);
      const tails = out + toTails;
      fillTermPairs<T>(out, tails, start, annuity);
      fillTermPairs<T>(out + 32, tails + 32, start, annuity);
      if (isVector<T>()) continue;
      fillTermPairs<T>(out + 8, tails + 8, start, annuity);
      fillTermPairs<T>(out + 40, tails + 40, start, annuity);
    } while ((out += 64) < end);
  } while ((a += 4) < stop);
}

/** A basis at a time, with neighbouring terms in the lanes. The output is then one stream, which memory takes fastest. */
export function fillPremiumRuns<T>(out: usize, secondOut: usize): void {
  const runs: usize = LEVEL_RUNS + load<u32>(TERM_OFFSETS) / (RECORD / 8);
  const last = runs + (oldest + cellsPerLife()) * 8;
  let from = LEVEL_COLUMNS + youngest * RECORD + load<u32>(TERM_OFFSETS);
  let to = runs + youngest * 8;
  do {
    splitLanes(from + TAIL, to);
    splitLanes(from + N, to + N_RUN);
    from += 2 * RECORD;
  } while ((to += 16) < last);
  fillRuns<T>(0, out, runs);
  if (secondOut != out) fillRuns<T>(1, secondOut, runs + LANE_RUNS);
}

/** Any terms, with a basis in each lane. */
export function fillPremiums<T>(out: usize, secondOut: usize): void {
  const stop = <usize>cellsPerLife() * 8;
  const atIssue = constant<T>(maturity + acquisition);
  const extra = constant<T>(addition);
  const ages = extent(Axis.age);
  let a = 0;
  do {
    const record = recordOf(a);
    const start = addProduct<T>(read<T>(record + TAIL), read<T>(record + D), atIssue);
    const annuity = read<T>(record + N);
    let k: usize = 0;
    do {
      const tail = read<T>(record + load<u32>(k, TERM_OFFSETS) + TAIL);
      const lastN = read<T>(record + load<u32>(k, TERM_OFFSETS + 4) + N);
      scatter<T>(out + k, secondOut + k, premiumOf<T>(start, annuity, tail, lastN, extra));
    } while ((k += 8) < stop);
    out += stop;
    secondOut += stop;
  } while (++a < ages);
}

// @inline
function gather<T>(first: usize, second: usize, field: usize): T {
  return fromLanes<T>(load<f64>(first + field), load<f64>(second + field));
}

/** One basis, with half of the ages in each lane. */
export function fillPremiumsByAge<T>(out: usize): void {
  const stop = <usize>cellsPerLife() * 8;
  const extra = constant<T>(addition);
  for (let a = 0, b = extent(Axis.age) - 1; a <= b; a++, b--) {
    const first = recordOf(a);
    const second = recordOf(b);
    const start = addProduct<T>(
      gather<T>(first, second, TAIL),
      gather<T>(first, second, D),
      constant<T>(maturity + acquisition),
    );
    const annuity = gather<T>(first, second, N);
    let k: usize = 0;
    do {
      const tail = gather<T>(first, second, load<u32>(k, TERM_OFFSETS) + TAIL);
      const lastN = gather<T>(first, second, load<u32>(k, TERM_OFFSETS + 4) + N);
      scatter<T>(out + a * stop + k, out + b * stop + k, premiumOf<T>(start, annuity, tail, lastN, extra));
    } while ((k += 8) < stop);
  }
}
