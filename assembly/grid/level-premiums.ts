// Premiums of level policies: two subtractions and a division a cell.
import { AGE_OFFSETS, LEVEL_COLUMNS, TERM_OFFSETS } from "../layout";
import { add, addProduct, constant, div, fromLanes, read, scatter, sub } from "../numbers/arithmetic";
import { Axis } from "../protocol";
import { cellsPerLife, extent } from "./box";
import { D, N, TAIL } from "./level-columns";
import { acquisition, addition, maturity } from "./level-plan";

/** The lanes are two bases at the record `first`; or, if `twoAges`, one basis at two records. */
// @inline
function fetch<T>(first: usize, second: usize, twoAges: bool): T {
  if (twoAges) return fromLanes<T>(load<f64>(first), load<f64>(second));
  else return read<T>(first);
}

// @inline
function premiumAt<T>(first: usize, second: usize, twoAges: bool, k: usize, start: T, annuity: T, extra: T): T {
  const z = load<u32>(k, TERM_OFFSETS);
  const w = load<u32>(k, TERM_OFFSETS + 4);
  const benefits = sub<T>(start, fetch<T>(first + z + TAIL, second + z + TAIL, twoAges));
  return add<T>(div<T>(benefits, sub<T>(annuity, fetch<T>(first + w + N, second + w + N, twoAges))), extra);
}

// @inline
function fillTerms<T>(
  first: usize,
  second: usize,
  twoAges: bool,
  out: usize,
  secondOut: usize,
  cells: i32,
  atIssue: T,
  extra: T,
): void {
  const start = addProduct<T>(
    fetch<T>(first + TAIL, second + TAIL, twoAges),
    fetch<T>(first + D, second + D, twoAges),
    atIssue,
  );
  const annuity = fetch<T>(first + N, second + N, twoAges);
  const stop = <usize>cells * 8;
  let k: usize = 0;
  if (isVector<T>() && !twoAges && stop >= 32) {
    // Four terms at a time leave the divider, which sets the pace, never waiting.
    do {
      storePairs<T>(
        out + k,
        secondOut + k,
        premiumAt<T>(first, 0, false, k, start, annuity, extra),
        premiumAt<T>(first, 0, false, k + 8, start, annuity, extra),
      );
      storePairs<T>(
        out + k + 16,
        secondOut + k + 16,
        premiumAt<T>(first, 0, false, k + 16, start, annuity, extra),
        premiumAt<T>(first, 0, false, k + 24, start, annuity, extra),
      );
    } while ((k += 32) + 32 <= stop);
  }
  for (; k < stop; k += 8)
    scatter<T>(out + k, secondOut + k, premiumAt<T>(first, second, twoAges, k, start, annuity, extra));
}

/** Writes two neighbouring cells of each lane's basis. */
// @inline
function storePairs<T>(out: usize, secondOut: usize, cell: T, next: T): void {
  store<v128>(out, v128.shuffle<f64>(cell, next, 0, 2));
  store<v128>(secondOut, v128.shuffle<f64>(cell, next, 1, 3));
}

// @inline
export function recordOf(ageIndex: i32): usize {
  return LEVEL_COLUMNS + load<u32>(ageIndex * 4, AGE_OFFSETS);
}

/** A basis in each lane. */
export function fillPremiums<T>(out: usize, secondOut: usize): void {
  const cells = cellsPerLife();
  const atIssue = constant<T>(maturity + acquisition);
  const extra = constant<T>(addition);
  for (let k = 0, ages = extent(Axis.age); k < ages; k++, out += cells * 8, secondOut += cells * 8) {
    fillTerms<T>(recordOf(k), 0, false, out, secondOut, cells, atIssue, extra);
  }
}

/** One basis, with half of the ages in each lane. */
export function fillPremiumsByAge<T>(out: usize): void {
  const cells = cellsPerLife();
  const atIssue = constant<T>(maturity + acquisition);
  const extra = constant<T>(addition);
  for (let k = 0, last = extent(Axis.age) - 1; k <= last; k++, last--) {
    fillTerms<T>(recordOf(k), recordOf(last), true, out + k * cells * 8, out + last * cells * 8, cells, atIssue, extra);
  }
}
