import { FOR_LIFE, MAX_YEARS } from "../../assembly/limits";
import {
  Axis,
  Curve,
  Fault,
  Figure,
  Measure,
  Method,
  ScheduleId,
  Setting,
  Status,
  TableSlot,
} from "../../assembly/protocol";
import { refuseCombination } from "../input/refuse";
import type { Job } from "../kernel/job";
import type { LifeTable } from "../mortality/life-table";
import type { Contract } from "../policy/contract";
import { explainFault } from "../policy/faults";
import type { RateCurve } from "../policy/lower-basis";
import { type Lives, lowerLives } from "../policy/lower-parts";
import { AXIS_NAMES, checkCurves } from "./axes";
import { range } from "./range";
import type { Grid } from "./types";

/** A checked grid, as plain data. Any box of it can be filled, anywhere, with the same bits. */
export interface GridPlan {
  readonly job: Job;
  readonly axes: Grid["axes"];
  /** The job's tables for each entry of the mortality axis. */
  readonly tables: readonly Job["tables"][];
  /** Present if the interest axis holds curves. */
  readonly curves?: readonly RateCurve[];
  /** By `Axis`; one value where no axis was given. */
  readonly numbers: readonly (readonly number[])[];
  /** The length of each of `AXIS_NAMES`. */
  readonly counts: readonly number[];
  /** Whether commutation columns serve, given an aggregate table and a flat rate. */
  readonly level: boolean;
  /** For the sum assured that a premium buys: that premium. */
  readonly premium?: number;
}

const NOT_LEVEL = [
  Setting.arrears,
  Setting.claimTiming,
  Setting.refundYears,
  Setting.status,
  Setting.incomeFrequency,
  Setting.riderCount,
  Setting.scheduledExpenses,
  Setting.order,
];

/** Whether a job's policies, if they pay yearly, are level ones. */
export function hasLevelTerms({ settings, schedules }: Job): boolean {
  const measure = settings[Setting.measure];
  const method = settings[Setting.method];
  return (
    NOT_LEVEL.every((name) => settings[name] === 0) &&
    typeof schedules[ScheduleId.deathBenefit] === "number" &&
    schedules[ScheduleId.survivalBenefit] === 0 &&
    (measure <= Figure.instalment || measure === Measure.reserve) &&
    method !== Method.retrospective &&
    method <= Method.premiumSufficiency
  );
}

export function suitsColumns(table: LifeTable | undefined, curve: Curve): boolean {
  return table?.select === undefined && curve === Curve.flat;
}

function extremes(values: readonly number[]): { low: number; high: number } {
  let low = Infinity;
  let high = -Infinity;
  for (let k = 0; k < values.length; k++) {
    if (values[k] < low) low = values[k];
    if (values[k] > high) high = values[k];
  }
  return { low, high };
}

/** The longest term of the grid; for life, the most years that any of its tables gives its youngest life. */
function longestDuration(
  { settings }: Job,
  tables: readonly Job["tables"][],
  youngest: number,
  longestTerm: number,
): number {
  if (longestTerm !== FOR_LIFE) return Math.min(longestTerm + settings[Setting.deferral], FOR_LIFE);
  const yearsFrom = (age: number, table?: LifeTable): number =>
    table ? table.maxAge + 1 - Math.max(age, table.select?.minAge ?? table.minAge) : 0;
  const years = tables.map(([first, second]) => {
    const both = [
      yearsFrom(youngest + settings[Setting.ageShift], first),
      ...(second ? [yearsFrom(settings[Setting.secondAge], second)] : []),
    ];
    return settings[Setting.status] === Status.joint ? Math.min(...both) : Math.max(...both);
  });
  return Math.min(Math.max(extremes(years).high, 0), MAX_YEARS);
}

export function planGrid(contract: Contract, lives: Lives, given: Grid["axes"]): GridPlan {
  const { job } = contract;
  const { settings } = job;
  const tables = given.mortality?.map((mortality) => {
    const variant = { ...job, tables: [...job.tables] };
    lowerLives(variant, lives, mortality);
    return variant.tables;
  }) ?? [job.tables];
  if (given.incidenceMultiple && !settings[Setting.riderCount]) {
    refuseCombination(
      "incidenceMultiple",
      "incidenceMultiple is an axis, but no rider is valued: give riders, and the measure riders or total",
    );
  }
  // These would leave the grid without a single cell, so they are errors and not NaN.
  if (!given.term && !given.premiumTerm && contract.premiumTerm > (settings[Setting.premiumLimit] || contract.term)) {
    throw explainFault(Fault.noSuchTerm, contract);
  }
  const needsEnd =
    contract.term === FOR_LIFE && !settings[Setting.riderOnly] && !settings[Setting.status] && contract.multiple <= 1;
  if (needsEnd && !given.mortality && !given.mortalityMultiple && !job.tables[TableSlot.first]?.closed) {
    throw explainFault(Fault.pastOpenTable, contract);
  }

  const curves = checkCurves(given.interest);
  const rates =
    curves?.map(({ curve, rates }) => (curve === Curve.flat ? (rates as number) : 0)) ??
    (given.interest as number[] | undefined);
  const ages = given.age ?? [contract.age];
  const terms = given.term ?? [contract.term];
  ({ low: settings[Setting.youngest], high: settings[Setting.oldest] } = extremes(ages));
  settings[Setting.longestTerm] = extremes(terms).high;
  settings[Setting.termPairs] = terms.length * (given.premiumTerm?.length ?? 1);

  const byDuration = settings[Setting.measure] >= Measure.reserve;
  const durations =
    given.duration ??
    (byDuration
      ? range(0, longestDuration(job, tables, settings[Setting.youngest], settings[Setting.longestTerm]))
      : [0]);
  const between = given.duration?.find((duration) => duration % 1 !== 0);
  if (between !== undefined && settings[Setting.measure] !== Measure.reserve) {
    refuseCombination("duration", `duration has ${between}, but surrender values are for whole years`);
  }
  settings[Setting.withinYears] = Number(between !== undefined);

  // In the order of `Axis`.
  const numbers = [
    given.mortalityMultiple ?? [contract.multiple],
    given.incidenceMultiple ?? [1],
    rates ?? [contract.interest],
    ages,
    terms,
    given.premiumTerm ?? [contract.premiumTerm],
    durations,
  ];
  const counts = [tables.length];
  for (let axis = 0; axis < Axis.count; axis++) counts.push(numbers[axis].length);
  return {
    job,
    axes: byDuration ? { ...given, duration: durations } : given,
    tables,
    curves,
    numbers,
    counts,
    level: hasLevelTerms(job) && settings[Setting.frequency] === 1 && between === undefined,
  };
}

/** The axes and shape of one box of the plan. */
export function describeBox(
  { axes }: GridPlan,
  starts: readonly number[],
  counts: readonly number[],
): Omit<Grid, "values"> {
  const parts = AXIS_NAMES.flatMap((name, k) =>
    axes[name] ? [[name, axes[name].slice(starts[k], starts[k] + counts[k])] as const] : [],
  );
  return { axes: Object.fromEntries(parts), shape: parts.map(([, values]) => values.length) };
}
