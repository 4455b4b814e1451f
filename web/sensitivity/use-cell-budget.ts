import { useEffect, useRef, useState } from "preact/hooks";
import { FULL_CELLS, type Surface } from "./surface";

/** The kernel's share of a 60 Hz frame. The rest is for drawing. */
const COMPUTE_MS = 8;
const FEWEST_CELLS = 2000;
const REST_MS = 200;

interface CellBudget {
  readonly cells: number;
  /** Call at each move of a slider. */
  onMove(): void;
  /** Call with each surface, to tell what its cells cost. */
  record(surface: Surface): void;
}

/** A policy that is slow to value gets a coarser map while a slider moves, and the full one when it rests. */
export function useCellBudget(): CellBudget {
  const [isMoving, setIsMoving] = useState(false);
  const costs = useRef<number[]>([]);
  const timer = useRef<number>();
  useEffect(() => () => clearTimeout(timer.current), []);

  // The least of the last few, so that one interrupted frame does not coarsen the next.
  const affordable = Math.floor(COMPUTE_MS / Math.min(...costs.current));
  return {
    cells: isMoving ? Math.min(Math.max(affordable, FEWEST_CELLS), FULL_CELLS) : FULL_CELLS,
    onMove: () => {
      setIsMoving(true);
      clearTimeout(timer.current);
      timer.current = window.setTimeout(() => setIsMoving(false), REST_MS);
    },
    record: ({ milliseconds, values }) => {
      costs.current = [...costs.current.slice(-2), milliseconds / values.length];
    },
  };
}
