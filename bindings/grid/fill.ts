import { MAX_EXTENT, TILE_CELLS } from "../../assembly/limits";
import { Axis, Setting, TableSlot } from "../../assembly/protocol";
import { kernelFor } from "../kernel/boundary";
import type { Job } from "../kernel/job";
import { lowerInterest } from "../policy/lower-basis";
import { LARGE_SUM } from "../policy/premium";
import { AXIS_NAMES } from "./axes";
import { type Box, cellsIn, splitBox } from "./boxes";
import { type GridPlan, suitsColumns } from "./plan";

/** An engine optimises a function between its calls, not during one, so even a held array is filled in parts. */
const IN_PLACE_CELLS = 1 << 19;

const MAX_COUNTS: readonly number[] = AXIS_NAMES.map((name) => (name === "mortality" ? 1 : MAX_EXTENT));

/** The job for one table and one entry of the interest axis. */
function jobAt(plan: GridPlan, table: number, interest: number): Job {
  const { settings, schedules, riders } = plan.job;
  const job = { settings: settings.slice(), schedules: schedules.slice(), tables: plan.tables[table], riders };
  if (plan.curves) lowerInterest(job, plan.curves[interest]);
  job.settings[Setting.level] = Number(
    plan.level && suitsColumns(job.tables[TableSlot.first], job.settings[Setting.curve]),
  );
  return job;
}

function fillValues(plan: GridPlan, box: Box, out: Float64Array): void {
  const kernel = kernelFor(out);
  // The kernel holds one table and one curve, so many values of each axis, and as many pairs of terms.
  const maxCounts = MAX_COUNTS.slice();
  maxCounts[1 + Axis.term] = Math.max(MAX_EXTENT / box.counts[1 + Axis.premiumTerm], 1) | 0;
  if (plan.curves) maxCounts[1 + Axis.interest] = 1;

  let last: Box | undefined;
  let offset = 0;
  for (const part of splitBox(box, kernel.holds(out) ? IN_PLACE_CELLS : TILE_CELLS, maxCounts)) {
    const { starts, counts } = part;
    if (starts[0] !== last?.starts[0] || plan.curves) kernel.load(jobAt(plan, starts[0], starts[1 + Axis.interest]));
    for (let k = 1; k <= Axis.count; k++) {
      if (starts[k] !== last?.starts[k]) kernel.setAxis(k - 1, plan.numbers[k - 1], starts[k], counts[k]);
    }
    const cells = cellsIn(counts);
    const onlyRatesDiffer = starts.every((start, k) => k === 1 + Axis.interest || start === last?.starts[k]);
    kernel.fillBox(out, offset, cells, onlyRatesDiffer && !plan.curves);
    offset += cells;
    last = part;
  }
}

/** Writes the cells of one box of the plan into `out`, from its start. */
export function fillGrid(plan: GridPlan, box: Box, out: Float64Array): void {
  if (plan.premium === undefined) return fillValues(plan, box, out);
  const fixed = new Float64Array(out.length);
  const withSum = (sum: number): GridPlan => ({
    ...plan,
    job: { ...plan.job, settings: plan.job.settings.with(Setting.sumAssured, sum) },
  });
  fillValues(withSum(0), box, fixed);
  fillValues(withSum(LARGE_SUM), box, out);
  for (let k = 0; k < out.length; k++) {
    const sum = ((plan.premium - fixed[k]) / (out[k] - fixed[k])) * LARGE_SUM;
    out[k] = sum >= 0 && sum < Infinity ? sum : NaN;
  }
}
