import type { Projection } from "komutasi";
import { type Block, columns, counting } from "../output/report";

export type Flows = Projection["byStep"];

export function flowRows(step: Projection["step"], flows: Flows): Block {
  const { inForce, entrants, deaths, lapses, maturities, ...cash } = flows;
  return [
    counting(step, 1, inForce.length),
    ...columns("factor", { inForce, entrants, deaths, lapses, maturities }),
    ...columns("money", cash),
  ];
}

/** The flows of two parts of a book, which may run for different times. */
export function addFlows(first: Flows | undefined, second: Flows): Flows {
  if (!first) return second;
  const [longer, shorter] = first.inForce.length >= second.inForce.length ? [first, second] : [second, first];
  const sums = Object.entries(longer).map(([name, values]) => {
    const others = shorter[name as keyof Flows];
    return [name, values.map((value, step) => (step < others.length ? value + others[step] : value))];
  });
  return Object.fromEntries(sums);
}
