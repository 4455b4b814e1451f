// Reserves of level policies. With held_y = tail_y + maturity × D_y, and P = 0 once premiums have ended at age w,
//   V_y = held_y / D_y − P × N_y / D_y + (P × N_w − tail_z) / D_y.
import { isSet } from "../job";
import { LEVEL_COLUMNS, LEVEL_RUNS, SPILL_BYTES, TERM_OFFSETS } from "../layout";
import {
  addProduct,
  constant,
  div,
  fromLanes,
  greater,
  ifBelow,
  lanes,
  lesser,
  mul,
  read,
  scatter,
  sub,
  subProduct,
  write,
} from "../numbers/arithmetic";
import { Axis, Setting } from "../protocol";
import { extent, valueOn, wholeOn } from "./box";
import { D, M, N, RECORD, TAIL } from "./level-columns";
import { acquisition, lastAge, maturity, youngest } from "./level-plan";
import { recordOf } from "./level-premiums";

/** Reserves have no use for M, so its field holds 1 / D. */
const INVERSE = M;

// One lane's columns as plain runs, for loading two neighbouring ages at once.
const ASSURANCE_RUN = LEVEL_RUNS;
const ANNUITY_RUN = LEVEL_RUNS + 1344;
const INVERSE_RUN = LEVEL_RUNS + 2688;
const SPILLED = LEVEL_RUNS + 4032;

// @inline
function held<T>(record: usize): T {
  return addProduct<T>(read<T>(record + TAIL), read<T>(record + D), constant<T>(maturity));
}

// @inline
function reserve<T>(assurance: T, annuity: T, inverse: T, premium: T, rest: T): T {
  return addProduct<T>(subProduct<T>(assurance, premium, annuity), rest, inverse);
}

export function invertColumns<T>(): void {
  for (
    let at: usize = LEVEL_COLUMNS + youngest * RECORD, stop: usize = LEVEL_COLUMNS + lastAge * RECORD;
    at < stop;
    at += RECORD
  ) {
    write<T>(at + INVERSE, div<T>(constant<T>(1), read<T>(at + D)));
  }
}

/** Whether the durations are a run of whole years that is long enough to put in the lanes. */
export function durationsRun(): bool {
  const count = extent(Axis.duration);
  for (let k = 1; k < count; k++) if (valueOn(Axis.duration, k) != valueOn(Axis.duration, 0) + k) return false;
  return count >= 6 && !isSet(Setting.floor);
}

/** Any durations, with a basis in each lane. */
export function fillReserves<T>(out: usize, secondOut: usize, firstEnd: i32, secondEnd: i32): void {
  const durations = extent(Axis.duration);
  const nothing = constant<T>(NaN);
  const half = constant<T>(0.5);
  const lowest = constant<T>(isSet(Setting.floor) ? 0 : -Infinity);
  const stop = <usize>(extent(Axis.term) * extent(Axis.premiumTerm)) * 8;
  for (let a = 0, ages = extent(Axis.age); a < ages; a++) {
    const record = recordOf(a);
    const age = <i32>(record - LEVEL_COLUMNS) / RECORD;
    const start = addProduct<T>(read<T>(record + TAIL), read<T>(record + D), constant<T>(maturity + acquisition));
    const lifeLeft = fromLanes<T>(firstEnd - age, secondEnd - age);
    for (let k: usize = 0; k < stop; k += 8) {
      const z = load<u32>(k, TERM_OFFSETS);
      const tail = read<T>(record + z + TAIL);
      const w = load<u32>(k, TERM_OFFSETS + 4);
      const lastN = read<T>(record + w + N);
      const premium = div<T>(sub<T>(start, tail), sub<T>(read<T>(record + N), lastN));
      const years = ifBelow<T>(
        premium,
        constant<T>(Infinity),
        lesser<T>(constant<T>(z / RECORD), lifeLeft),
        constant<T>(-1),
      );
      for (let d = 0; d < durations; d++, out += 8, secondOut += 8) {
        const t = constant<T>(valueOn(Axis.duration, d));
        const offset = wholeOn(Axis.duration, d) * RECORD;
        const now = record + offset;
        const inverse = read<T>(now + INVERSE);
        const paying = <u32>offset < w ? premium : constant<T>(0);
        const rest = sub<T>(mul<T>(paying, lastN), tail);
        const within =
          offset == 0
            ? constant<T>(0 - acquisition)
            : reserve<T>(mul<T>(held<T>(now), inverse), mul<T>(read<T>(now + N), inverse), inverse, paying, rest);
        const after = ifBelow<T>(sub<T>(t, half), years, constant<T>(maturity), nothing);
        scatter<T>(out, secondOut, ifBelow<T>(t, years, greater<T>(within, lowest), after));
      }
    }
  }
}

/** The reserve at the age whose place in the runs is `y`. */
// @inline
function reserveInRun<T>(y: usize, premium: T, rest: T): T {
  return reserve<T>(load<T>(y, ASSURANCE_RUN), load<T>(y, ANNUITY_RUN), load<T>(y, INVERSE_RUN), premium, rest);
}

/** Writes from `at` to `stop`, and may write up to a step beyond. A cell's address plus `toAge` is its age's place. */
// @inline
function fillRun<T>(at: usize, stop: usize, toAge: usize, premium: f64, rest: f64): void {
  const premiums = constant<T>(premium);
  const rests = constant<T>(rest);
  const width = <usize>lanes<T>() * 8;
  do {
    store<T>(at, reserveInRun<T>(at + toAge, premiums, rests));
    store<T>(at + width, reserveInRun<T>(at + toAge + width, premiums, rests));
  } while ((at += 2 * width) < stop);
}

/**
 * One basis, with neighbouring durations in the lanes: each policy is one pass along the columns. A pass may spill
 * into the three cells after it, which are written later; those after the basis's last are put back.
 */
export function fillReserveRuns<T>(lane: i32, out: usize, end: i32, gapsKept: bool): void {
  for (let age = youngest; age < lastAge; age++) {
    const record: usize = LEVEL_COLUMNS + age * RECORD + lane * 8;
    const inverse = load<f64>(record + INVERSE);
    store<f64>(age * 8, held<f64>(record) * inverse, ASSURANCE_RUN);
    store<f64>(age * 8, load<f64>(record + N) * inverse, ANNUITY_RUN);
    store<f64>(age * 8, inverse, INVERSE_RUN);
  }
  const first = wholeOn(Axis.duration, 0);
  const durations = extent(Axis.duration);
  const width = <usize>lanes<T>() * 8;
  const stop = <usize>(extent(Axis.term) * extent(Axis.premiumTerm)) * 8;
  const beyond = out + extent(Axis.age) * stop * durations;
  memory.copy(SPILLED, beyond, SPILL_BYTES);
  for (let a = 0, ages = extent(Axis.age); a < ages; a++) {
    const record = recordOf(a) + lane * 8;
    const age = <i32>(record - LEVEL_COLUMNS) / RECORD;
    const start = addProduct<f64>(load<f64>(record + TAIL), load<f64>(record + D), maturity + acquisition);
    const annuity = load<f64>(record + N);
    let k: usize = 0;
    do {
      const z = load<u32>(k, TERM_OFFSETS);
      const w = load<u32>(k, TERM_OFFSETS + 4);
      const tail = load<f64>(record + z + TAIL);
      const lastN = load<f64>(record + w + N);
      const premium = (start - tail) / (annuity - lastN);
      // The index of the maturity among the durations. Testing the premium itself would wait for the division.
      const last = isNaN(start - tail) ? -1 : min(<i32>(z / RECORD), end - age) - first;
      const rowEnd = out + durations * 8;
      let at = out;
      if (last > 0) {
        const toAge = <usize>(age + first) * 8 - out;
        at += min(last, durations) * 8;
        fillRun<T>(out, at, toAge, premium, premium * lastN - tail);
        if (w < z) {
          const paidUp = out + max(<i32>(w / RECORD) - first, 0) * 8;
          if (paidUp < at) fillRun<T>(paidUp, at, toAge, 0, 0 - tail);
        }
        if (first == 0) store<f64>(out, 0 - acquisition);
      }
      if (at < rowEnd) {
        // Of a gap that is kept, only the start can have been spilt on.
        let gap = at;
        const gapEnd = gapsKept ? at : rowEnd;
        do {
          store<T>(gap, constant<T>(NaN));
          store<T>(gap + width, constant<T>(NaN));
        } while ((gap += 2 * width) < gapEnd);
        if (last >= 0) store<f64>(at, maturity);
      }
      out = rowEnd;
    } while ((k += 8) < stop);
  }
  memory.copy(beyond, SPILLED, SPILL_BYTES);
}
