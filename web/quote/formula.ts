// A formula as a tree, so that its symbols, its numbers and its value cannot disagree.

export interface Quantity {
  readonly value: number;
  /** A constant has none. */
  readonly symbol?: string;
  readonly below?: string;
  readonly above?: string;
}

export interface Operation {
  readonly operator: "+" | "−" | "×" | "/";
  readonly operands: readonly Formula[];
}

export type Formula = Quantity | Operation;

const APPLY: Readonly<Record<Operation["operator"], (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "−": (left, right) => left - right,
  "×": (left, right) => left * right,
  "/": (left, right) => left / right,
};

export const ONE: Quantity = { value: 1 };

export function evaluate(formula: Formula): number {
  return "operator" in formula ? formula.operands.map(evaluate).reduce(APPLY[formula.operator]) : formula.value;
}

/** An operand that is `false` is left out, which suits terms that only some policies have. */
function operation(operator: Operation["operator"]): (...operands: (Formula | false)[]) => Formula {
  return (...given) => {
    const operands = given.filter((operand) => operand !== false);
    return operands.length === 1 ? operands[0] : { operator, operands };
  };
}

export const plus = operation("+");
export const minus = operation("−");
export const times = operation("×");
export const over = operation("/");
