import type { Cell } from "../cells/text";

const MAX_REMEMBERED = 1 << 16;

/** Reads each distinct cell once: a long list repeats its dates, codes and round sums many times over. */
export function remembering<Value>(read: (cell: Cell) => Value & {}): (cell: Cell) => Value {
  const known = new Map<Cell, Value>();
  return (cell) => {
    let value = known.get(cell);
    if (value !== undefined) return value;
    value = read(cell);
    // Joining makes a copy. The cell itself may be a slice that keeps a whole piece of the file in memory.
    if (known.size < MAX_REMEMBERED) known.set(typeof cell === "string" ? [...cell].join("") : cell, value);
    return value;
  };
}
