// Policies that differ only in their amounts share a cell, which is worked out once. This hash table finds it.
import { CELL_BYTES } from "../layout";

/** 2⁶⁴ / φ: multiplying by it spreads neighbouring keys evenly. */
const GOLDEN_RATIO: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

/** A cell fills one cache line. */
@unmanaged
export class Cell {
  /** The key: whole numbers packed by `packCode`, and three more. */
  code: u64;
  multiple: f64;
  flatExtra: f64;
  size: f64;
  /** Sums over its rows, weighed by their counts. */
  policies: f64;
  sumAssured: f64;
  premiums: f64;
  /** Whatever the job keeps for the cell: an address or a row. */
  link: i32;
  /** 0 in a new cell; then its years, or minus its `Fault`. */
  years: i32;

  // @inline
  get product(): i32 {
    return (<i32>this.code) & 3;
  }
  // @inline
  get sex(): i32 {
    return ((<i32>this.code) >> 2) & 3;
  }
  // @inline
  get frequency(): i32 {
    return ((<i32>this.code) >> 4) & 15;
  }
  // @inline
  get age(): i32 {
    return <u8>(this.code >> 8);
  }
  // @inline
  get term(): i32 {
    return <u8>(this.code >> 16);
  }
  // @inline
  get premiumTerm(): i32 {
    return <u8>(this.code >> 24);
  }
  // @inline
  get flatExtraYears(): i32 {
    return <u8>(this.code >> 32);
  }
  /** Years or steps since issue. */
  // @inline
  get elapsed(): i32 {
    return <i16>(this.code >> 48);
  }
}

// @inline
export function packCode(
  product: i32,
  sex: i32,
  frequency: i32,
  age: i32,
  term: i32,
  premiumTerm: i32,
  flatExtraYears: i32,
  elapsed: i32,
): u64 {
  const low =
    (product & 3) | ((sex & 3) << 2) | (min(frequency, 15) << 4) | (age << 8) | (term << 16) | (premiumTerm << 24);
  return (<u64>(<u32>low)) | ((<u64>(<u32>(flatExtraYears | (elapsed << 16)))) << 32);
}

@unmanaged
export class CellTable {
  cells: usize;
  slots: usize;
  /** The number of slots is 2^(64 − shift). */
  shift: u64;
  count: i32;

  /** Empties the table, with room for `capacity` cells. */
  reset(cells: usize, slots: usize, capacity: i32): void {
    const bits = 33 - clz(max(capacity, 2) - 1);
    this.cells = cells;
    this.slots = slots;
    this.shift = 64 - bits;
    this.count = 0;
    memory.fill(slots, 0, 4 << bits);
  }

  // @inline
  at(index: i32): Cell {
    return changetype<Cell>(this.cells + index * CELL_BYTES);
  }

  // @inline
  indexOf(cell: Cell): i32 {
    return <i32>((changetype<usize>(cell) - this.cells) / CELL_BYTES);
  }

  /** The caller leaves room for a new cell. Keys are compared by their bits, so that a NaN finds itself. */
  // @inline
  find(code: u64, multiple: f64, flatExtra: f64, size: f64): Cell {
    const a = reinterpret<u64>(multiple),
      b = reinterpret<u64>(flatExtra),
      c = reinterpret<u64>(size);
    const mixed = (code ^ rotl(a, 13) ^ rotl(b, 29) ^ rotl(c, 41)) * GOLDEN_RATIO;
    const mask = <usize>(~(<u64>0) >> this.shift);
    let slot = <usize>(((mixed ^ (mixed >> 32)) * GOLDEN_RATIO) >> this.shift);
    let at: usize;
    for (; ; slot = (slot + 1) & mask) {
      at = load<u32>(this.slots + slot * 4);
      if (at == 0) {
        at = this.insert(slot, code, multiple, flatExtra, size);
        break;
      }
      if (((load<u64>(at) ^ code) | (load<u64>(at, 8) ^ a) | (load<u64>(at, 16) ^ b) | (load<u64>(at, 24) ^ c)) == 0)
        break;
    }
    return changetype<Cell>(at);
  }

  private insert(slot: usize, code: u64, multiple: f64, flatExtra: f64, size: f64): usize {
    const cell = this.at(this.count++);
    cell.code = code;
    cell.multiple = multiple;
    cell.flatExtra = flatExtra;
    cell.size = size;
    cell.policies = cell.sumAssured = cell.premiums = 0;
    cell.link = -1;
    cell.years = 0;
    store<u32>(this.slots + slot * 4, changetype<usize>(cell));
    return changetype<usize>(cell);
  }
}
