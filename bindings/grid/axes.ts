import { checkFields, checkList, checkNumbers, checkObject } from "../input/check";
import { AGE, INTEREST, MULTIPLE, type Rule, TERM, TIME } from "../input/rules";
import type { Basis } from "../policy/types";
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

const RULES: { readonly [name in AxisName]?: Rule } = {
  mortalityMultiple: MULTIPLE,
  incidenceMultiple: MULTIPLE,
  interest: INTEREST,
  age: AGE,
  term: TERM,
  premiumTerm: TERM,
  duration: TIME,
};

export function hasCurves(interest: ArrayLike<unknown>): boolean {
  for (let k = 0; k < interest.length; k++) if (typeof interest[k] === "object") return true;
  return false;
}

/** Copies of the axes in nesting order, with their numbers checked. Tables and curves are checked as they are lowered. */
export function checkAxes(axes: Axes, allowed: readonly AxisName[]): Grid["axes"] {
  checkFields("the axes", axes, allowed);
  const checked: Record<string, unknown[]> = {};
  for (const name of allowed) {
    if (axes[name] === undefined) continue;
    const list = checkList(name, axes[name]);
    const rule = name === "interest" && hasCurves(list) ? undefined : RULES[name];
    if (rule) checkNumbers(name, list, rule);
    checked[name] = Array.from(list);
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
  const first = (name: AxisName): object | undefined => axes[name] && { [name]: axes[name][0] };
  return [
    { ...subject, ...first("age"), ...first("term"), ...first("premiumTerm") } as Subject & { age: number },
    { ...basis, ...first("mortality"), ...first("interest") } as Basis,
  ];
}
