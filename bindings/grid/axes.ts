import { checkFields, checkList, checkNumbers, checkObject, firstFault } from "../input/check";
import { AGE, INTEREST, MULTIPLE, type Rule, TERM, TIME } from "../input/rules";
import { checkInterest, type RateCurve } from "../policy/lower-basis";
import type { Basis, Interest } from "../policy/types";
import type { Axes, AxisName, Grid, GridBasis, GridPolicy } from "./types";

/** Outermost first. After `mortality` they are the kernel's `Axis`. */
export const AXIS_NAMES: readonly AxisName[] = [
  "mortality",
  "mortalityMultiple",
  "incidenceMultiple",
  "interest",
  "age",
  "term",
  "premiumTerm",
  "duration",
];

const MAX_AXIS = 100_000_000;
const RULES: { readonly [name in AxisName]?: Rule } = {
  mortalityMultiple: MULTIPLE,
  incidenceMultiple: MULTIPLE,

  age: AGE,
  term: TERM,
  premiumTerm: TERM,
  duration: TIME,
};

/** The curves of an interest axis; or nothing, if it has only flat rates. */
export function checkCurves(interest: readonly Interest[] = []): RateCurve[] | undefined {
  if (firstFault(interest, INTEREST) < 0) return undefined;
  if (!interest.some((entry) => typeof entry === "object")) checkNumbers("interest", interest, INTEREST);
  return Array.from(interest, (entry, k) => checkInterest(`interest[${k}]`, entry));
}

/** `Array.from` would iterate, at ten times the cost. */
function copyOf(list: ArrayLike<unknown>): unknown[] {
  if (Array.isArray(list)) return list.slice();
  const copy = [];
  for (let k = 0; k < list.length; k++) copy.push(list[k]);
  return copy;
}

/** Copies of the axes in nesting order, with their numbers checked. Mortality and interest are checked as they are lowered. */
export function checkAxes(axes: Axes, allowed: readonly AxisName[]): Grid["axes"] {
  checkFields("the axes", axes, allowed);
  const checked: Record<string, unknown[]> = {};
  for (let k = 0; k < allowed.length; k++) {
    const name = allowed[k];
    if (axes[name] === undefined) continue;
    const list = (checked[name] = copyOf(checkList(name, axes[name], MAX_AXIS)));
    const rule = RULES[name];
    if (rule) checkNumbers(name, list, rule);
  }
  return checked;
}

/** The policy and basis of the grid's first cell, so that the checks of a single call serve the grid. */
export function firstCell<Subject extends Partial<GridPolicy>>(
  subject: Subject,
  basis: GridBasis,
  axes: Grid["axes"],
): [Subject & { age: number }, Basis] {
  checkObject("the policy", subject);
  checkObject("the basis", basis);
  // Not spreads: V8 gives each such object a new shape, and every later read of it would miss its caches.
  const cell: Record<string, unknown> = Object.assign({}, subject);
  const cellBasis: Record<string, unknown> = Object.assign({}, basis);
  if (axes.age) cell.age = axes.age[0];
  if (axes.term) cell.term = axes.term[0];
  if (axes.premiumTerm) cell.premiumTerm = axes.premiumTerm[0];
  if (axes.mortality) cellBasis.mortality = axes.mortality[0];
  if (axes.interest) cellBasis.interest = axes.interest[0];
  return [cell as Subject & { age: number }, cellBasis as unknown as Basis];
}
