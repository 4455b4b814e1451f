// The values along each axis of the heat map, around the policy in the form.
import { range } from "komutasi";
import { TABLES } from "../inputs/choices";
import type { Inputs } from "../inputs/fields";
import type { Situation } from "../inputs/problems";
import { niceNumbers } from "../widgets/nice-numbers";

export type AxisName = Inputs["across"];

export interface MapAxis {
  readonly name: AxisName;
  /** Evenly spaced. Tables go by their position in the list. */
  readonly values: readonly number[];
  /** Where the policy in the form lies. */
  readonly own: number;
  readonly ticks: readonly number[];
  label(value: number): string;
}

const LONGEST_TERM = 50;
const OLDEST_AGE = 79;
/** Far more than a screen has pixels for. */
const MOST_STEPS = 2500;

/** The ends of an axis that can be cut as finely as one likes. */
function spanOf(name: AxisName, inputs: Inputs): [number, number] | undefined {
  const [rate, multiple] = [inputs.interest / 100, inputs.mortalityMultiple / 100];
  if (name === "interest") return [Math.max(rate - 0.04, -0.05), Math.min(rate + 0.04, 0.999)];
  return name === "mortalityMultiple" ? [0.25 * multiple, 3 * multiple] : undefined;
}

function listOf(name: AxisName, { inputs, tables }: Situation): number[] {
  const isTermFixed = inputs.product !== "whole-life" && inputs.across !== "term" && inputs.up !== "term";
  if (name === "mortality") return range(0, tables.size - 1);
  if (name === "age") return range(0, Math.max(OLDEST_AGE, inputs.age));
  if (name === "term") return range(1, Math.max(LONGEST_TERM, inputs.term));
  return range(name === "duration" ? 0 : 1, isTermFixed ? inputs.term : LONGEST_TERM);
}

function axisOf(name: AxisName, steps: number, situation: Situation): MapAxis {
  const { inputs, tables, locale } = situation;
  const span = spanOf(name, inputs);
  if (span) {
    const [low, high] = span;
    const own = (name === "interest" ? inputs.interest : inputs.mortalityMultiple) / 100;
    // Counted from the policy's own value, so that one cell is exactly the quote.
    const width = (high - low) / steps;
    const below = Math.floor((own - low) / width);
    const values = Array.from({ length: steps }, (_, step) => Math.max(own + (step - below) * width, low));
    return { name, values, own, ticks: niceNumbers(low, high, 9), label: (value) => locale.percent(value) };
  }
  const values = listOf(name, situation);
  if (name === "mortality") {
    const names = [...tables.keys()];
    return {
      name,
      values,
      own: names.indexOf(inputs.table),
      ticks: values,
      label: (k) => locale.say(...TABLES[names[k]]),
    };
  }
  const last = values[values.length - 1];
  const own = inputs[name] ?? (inputs.product === "whole-life" ? last : inputs.term);
  return { name, values, own, ticks: niceNumbers(values[0], last, 10, 1), label: String };
}

/** Both axes, with about `cells` cells between them if either can be cut that finely. */
export function mapAxes(situation: Situation, cells: number): [across: MapAxis, up: MapAxis] {
  const { across, up } = situation.inputs;
  const isFine = (name: AxisName): boolean => spanOf(name, situation.inputs) !== undefined;
  const stepsBeside = (other: number): number => Math.min(Math.max(Math.ceil(cells / other), 2), MOST_STEPS);
  const upSteps = isFine(across) ? Math.round(Math.sqrt(cells / 1.6)) : stepsBeside(listOf(across, situation).length);
  const upAxis = axisOf(up, upSteps, situation);
  return [axisOf(across, stepsBeside(upAxis.values.length), situation), upAxis];
}

/** How far along an axis a value lies, from 0 to 1, with each value at the middle of its cell. */
export function positionOn({ values }: MapAxis, value: number): number {
  const step = values.length > 1 ? values[1] - values[0] : 1;
  return ((value - values[0]) / step + 0.5) / values.length;
}

export function indexAt({ values }: MapAxis, position: number): number {
  return Math.min(Math.max(Math.floor(position * values.length), 0), values.length - 1);
}
