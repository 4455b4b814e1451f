import { cellsIn } from "../grid/boxes";
import { fillGrid } from "../grid/fill";
import { checkChoice, checkObject } from "../input/check";
import { refuse } from "../input/refuse";
import { emptyValues, lowerValuation, valuePart } from "../portfolio/value";
import { emptyPresentValues, lowerProjection, projectPart } from "../projection/project";
import { lowerSimulation, simulatePaths } from "../risk/simulate";
import { valueScenarios } from "../risk/value-scenarios";
import {
  type CallName,
  type Calls,
  GRID_PLANNERS,
  type GridArgs,
  partOf,
  type Shard,
  SHARD_FORMAT,
  type ShardResult,
} from "./shard";

type Args<Name extends CallName> = Required<Parameters<Calls[Name]>>;
type Runner = (shard: Shard) => ShardResult["arrays"];

const runGrid: Runner = ({ call, args, box }) => {
  const plan = GRID_PLANNERS[call as keyof typeof GRID_PLANNERS](...(args as GridArgs), "out");
  const fits =
    box?.starts?.length === plan.counts.length &&
    plan.counts.every((count, k) => box.starts[k] >= 0 && box.counts[k] >= 1 && box.starts[k] + box.counts[k] <= count);
  if (!fits) refuse("the shard's box", box, "give a shard as splitWork made it");
  const values = new Float64Array(cellsIn(box.counts));
  fillGrid(plan, box, values);
  return { values };
};

const RUNNERS: Readonly<Record<CallName, Runner>> = {
  premiumGrid: runGrid,
  reserveGrid: runGrid,
  disabilityGrid: runGrid,
  valuePortfolio({ args, from = 0 }) {
    const book = { ...lowerValuation(...(args as Args<"valuePortfolio">)), firstRow: from };
    const values = emptyValues(book.rows.length);
    return { ...values, sums: valuePart(book, values, 0, true, book.rows.length) };
  },
  project({ args, from = 0 }) {
    const [book, plan] = lowerProjection(...(args as Args<"project">));
    const perPolicy = emptyPresentValues(plan, book.rows.length);
    return { ...perPolicy, flows: projectPart({ ...book, firstRow: from }, plan, perPolicy, 0) };
  },
  valueScenarios: ({ args }) => ({ ...valueScenarios(...(args as Args<"valueScenarios">)) }),
  simulate({ args, from = 0, to = 0 }) {
    const [book, range] = lowerSimulation(...(args as Args<"simulate">));
    if (!(from >= 0 && from < to && to <= range.paths))
      refuse("the shard's paths", to, "give a shard as splitWork made it");
    return { losses: simulatePaths(book, { ...range, from, to }) };
  },
};

export function checkFormat(field: string, stored: { readonly format: number }): void {
  checkObject(field, stored);
  if (stored.format !== SHARD_FORMAT)
    refuse(`${field}'s format`, stored.format, `this release reads format ${SHARD_FORMAT}`);
}

export function checkCall(call: unknown): void {
  checkChoice("call", call, Object.keys(RUNNERS), true);
}

/** Does the work of one shard, here and now. */
export function runShard(shard: Shard): ShardResult {
  checkFormat("the shard", shard);
  checkCall(shard.call);
  return { format: SHARD_FORMAT, part: partOf(shard), arrays: RUNNERS[shard.call](shard) };
}
