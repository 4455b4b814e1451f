// Walker's alias method: after one pass over the outcomes, a draw costs a multiplication and a comparison.
import { MAX_OUTCOMES, WORK } from "../layout";
import { CHANCES, OUTCOME_LOSSES } from "./outcomes";

/** An entry is a threshold, the loss for a draw below it, and the loss for any other. */
export const ENTRY = 24;

/** Outcomes that are short of a full share, from the front, and those above it, from the back. */
const WAITING = WORK;

export function buildAliasTable(table: usize, outcomes: i32): void {
  let short = 0;
  let rich = MAX_OUTCOMES;
  for (let k = 0; k < outcomes; k++) {
    const share = load<f64>(k * 8, CHANCES) * outcomes;
    const loss = load<f64>(k * 8, OUTCOME_LOSSES);
    store<f64>(k * 8, share, CHANCES);
    store<u32>(table + k * ENTRY, 0);
    store<f64>(table + k * ENTRY, loss, 8);
    store<f64>(table + k * ENTRY, loss, 16);
    store<i32>((share < 1 ? short++ : --rich) * 4, k, WAITING);
  }
  while (short > 0 && rich < MAX_OUTCOMES) {
    const taker = load<i32>(--short * 4, WAITING);
    const giver = load<i32>(rich * 4, WAITING);
    const share = load<f64>(taker * 8, CHANCES);
    const left = load<f64>(giver * 8, CHANCES) - (1 - share);
    store<u32>(table + taker * ENTRY, <u32>(share * 4294967296.0));
    store<f64>(table + taker * ENTRY, load<f64>(giver * 8, OUTCOME_LOSSES), 16);
    store<f64>(giver * 8, left, CHANCES);
    if (left >= 1) continue;
    rich++;
    store<i32>(short++ * 4, giver, WAITING);
  }
}

/** The high half of word × outcomes picks the entry, and the low half decides within it. */
// @inline
export function drawLoss(table: usize, outcomes: i32, word: u32): f64 {
  const scaled = <u64>word * <u64>outcomes;
  const entry = table + <usize>(scaled >> 32) * ENTRY;
  return load<f64>(entry + ((<usize>(<u32>scaled >= load<u32>(entry))) << 3), 8);
}
