// Commutation columns for level policies. Every premium and reserve then comes from one more column,
//   tail_z = claims × M_z + upkeep × N_z − maturity × D_z,
// as a policy from age x to age z is worth (tail_x + maturity × D_x − tail_z) / D_x.
import { rated, ultimateRates } from "../job";
import {
  add,
  addProduct,
  complement,
  constant,
  div,
  fromLanes,
  lesser,
  mul,
  read,
  scale,
  subProduct,
  write,
} from "../numbers/arithmetic";
import { Life } from "../policy/sheet";
import { TableSlot } from "../protocol";

/** One age's record, with a lane in each field. */
export const RECORD = 64;
export const D = 0;
export const N = 16;
export const M = 32;
export const TAIL = 48;

/** The age at which a table ends when it does not end within the columns. */
export const NEVER = 1 << 20;

/** Fills the records of ages `from` to `to`, with D = 1 at the first. */
export function fillColumns<T>(
  columns: usize,
  slot: TableSlot,
  from: i32,
  to: i32,
  first: Life,
  second: Life,
  claims: f64,
  upkeep: f64,
  maturity: f64,
): void {
  const one = constant<T>(1);
  const v = div<T>(one, add<T>(one, fromLanes<T>(first.interest, second.interest)));
  const multiple = fromLanes<T>(first.multiple, second.multiple);
  const start = columns + from * RECORD;
  const stop = columns + to * RECORD;
  let discounted = one;
  let at = start;
  let rate = ultimateRates(slot) + from * 8;
  do {
    const given = load<f64>(rate);
    const q = given == 1 ? one : lesser<T>(scale<T>(multiple, given), one);
    write<T>(at + D, discounted);
    write<T>(at + M, mul<T>(discounted, mul<T>(v, q)));
    discounted = mul<T>(discounted, mul<T>(v, complement<T>(q)));
    rate += 8;
  } while ((at += RECORD) < stop);

  // Summing from the old end keeps the error of a difference in proportion to the younger age's D.
  let annuity = constant<T>(0);
  let assurance = annuity;
  write<T>(stop + D, discounted);
  for (; ; at -= RECORD) {
    write<T>(at + N, annuity);
    write<T>(at + M, assurance);
    const costs = addProduct<T>(scale<T>(assurance, claims), annuity, constant<T>(upkeep));
    write<T>(at + TAIL, subProduct<T>(costs, discounted, constant<T>(maturity)));
    if (at == start) break;
    discounted = read<T>(at - RECORD + D);
    annuity = add<T>(annuity, discounted);
    assurance = add<T>(assurance, read<T>(at - RECORD + M));
  }
}

/**
 * The age by which one lane's lives are all dead, or NEVER. It is 0 if the columns cannot serve ages up to `oldest`:
 * D is too small to multiply by another, or a rating has closed the table before that age.
 */
export function closingAge(lane: usize, slot: TableSlot, from: i32, to: i32, multiple: f64, oldest: i32): i32 {
  let last = to;
  while (last > from && load<f64>(lane + last * RECORD + D) == 0) last--;
  if (load<f64>(lane + last * RECORD + D) < 1e-140) return 0;
  if (last == to) return NEVER;
  return last >= oldest && rated(load<f64>(ultimateRates(slot) + last * 8), multiple) == 1 ? last + 1 : 0;
}
