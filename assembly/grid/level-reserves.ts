// Reserves of level policies: V_y = (held_y − tail_z − P × max(0, N_y − N_w)) / D_y, with held_y = tail_y + maturity × D_y.
import { isSet } from "../job";
import { LEVEL_COLUMNS, LEVEL_RUNS, TERM_OFFSETS } from "../layout";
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
const HELD_RUN = LEVEL_RUNS;
const N_RUN = LEVEL_RUNS + 1344;
const INVERSE_RUN = LEVEL_RUNS + 2688;

// @inline
function held<T>(record: usize): T {
  return addProduct<T>(read<T>(record + TAIL), read<T>(record + D), constant<T>(maturity));
}

// @inline
function valuationPremium<T>(record: usize, tail: T, lastN: T): T {
  const start = addProduct<T>(read<T>(record + TAIL), read<T>(record + D), constant<T>(maturity + acquisition));
  return div<T>(sub<T>(start, tail), sub<T>(read<T>(record + N), lastN));
}

// @inline
function reserve<T>(heldNow: T, nowN: T, inverse: T, tail: T, lastN: T, premium: T): T {
  return mul<T>(
    subProduct<T>(sub<T>(heldNow, tail), premium, greater<T>(sub<T>(nowN, lastN), constant<T>(0))),
    inverse,
  );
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
    const lifeLeft = fromLanes<T>(firstEnd - age, secondEnd - age);
    for (let k: usize = 0; k < stop; k += 8) {
      const z = load<u32>(k, TERM_OFFSETS);
      const tail = read<T>(record + z + TAIL);
      const lastN = read<T>(record + load<u32>(k, TERM_OFFSETS + 4) + N);
      const premium = valuationPremium<T>(record, tail, lastN);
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
        const within =
          offset == 0
            ? constant<T>(0 - acquisition)
            : reserve<T>(held<T>(now), read<T>(now + N), read<T>(now + INVERSE), tail, lastN, premium);
        const after = ifBelow<T>(sub<T>(t, half), years, constant<T>(maturity), nothing);
        scatter<T>(out, secondOut, ifBelow<T>(t, years, greater<T>(within, lowest), after));
      }
    }
  }
}

/** One basis, with neighbouring durations in the lanes: each policy is one pass along the columns. */
export function fillReserveRuns<T>(lane: i32, out: usize, end: i32): void {
  for (let age = youngest; age < lastAge; age++) {
    const record: usize = LEVEL_COLUMNS + age * RECORD + lane * 8;
    store<f64>(age * 8, held<f64>(record), HELD_RUN);
    store<f64>(age * 8, load<f64>(record + N), N_RUN);
    store<f64>(age * 8, load<f64>(record + INVERSE), INVERSE_RUN);
  }
  const first = wholeOn(Axis.duration, 0);
  const durations = extent(Axis.duration);
  const step = <usize>lanes<T>() * 8;
  const stop = <usize>(extent(Axis.term) * extent(Axis.premiumTerm)) * 8;
  const opening = 0 - acquisition;
  const closing = maturity;
  for (let a = 0, ages = extent(Axis.age); a < ages; a++) {
    const record = recordOf(a) + lane * 8;
    const age = <i32>(record - LEVEL_COLUMNS) / RECORD;
    for (let k: usize = 0; k < stop; k += 8) {
      const z = load<u32>(k, TERM_OFFSETS);
      const tail = load<f64>(record + z + TAIL);
      const lastN = load<f64>(record + load<u32>(k, TERM_OFFSETS + 4) + N);
      const premium = valuationPremium<f64>(record, tail, lastN);
      // The index of the maturity among the durations.
      const last = isNaN(premium) ? -1 : min(<i32>(z / RECORD), end - age) - first;
      const rowEnd = out + durations * 8;
      const runEnd = out + max(min(last, durations), 0) * 8;

      const tails = constant<T>(tail),
        lastNs = constant<T>(lastN),
        premiums = constant<T>(premium);
      let at = out;
      let y = <usize>(age + first) * 8;
      const whole = min(runEnd, rowEnd - step + 8);
      if (at < whole) {
        do {
          store<T>(
            at,
            reserve<T>(load<T>(y, HELD_RUN), load<T>(y, N_RUN), load<T>(y, INVERSE_RUN), tails, lastNs, premiums),
          );
          y += step;
        } while ((at += step) < whole);
      }
      if (at < runEnd) {
        store<f64>(
          at,
          reserve<f64>(load<f64>(y, HELD_RUN), load<f64>(y, N_RUN), load<f64>(y, INVERSE_RUN), tail, lastN, premium),
        );
      }
      // Filling from the end can leave only the maturity's own cell over, and that is written next.
      at = rowEnd - step;
      if (at >= runEnd) {
        do store<T>(at, constant<T>(NaN));
        while ((at -= step) >= runEnd);
      }
      if (runEnd < rowEnd) store<f64>(runEnd, last >= 0 ? closing : NaN);
      if (first == 0 && last > 0) store<f64>(out, opening);
      out = rowEnd;
    }
  }
}
