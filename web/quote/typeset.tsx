import type { JSX } from "preact";
import type { Formula, Operation, Quantity } from "./formula";

interface Props {
  readonly formula: Formula;
  /** Writes a number. */
  write(value: number): string;
  /** Puts each symbol's value in its place. */
  readonly numeric?: boolean;
}

function Named({ symbol, below, above }: Quantity): JSX.Element {
  return (
    <span>
      <var>{symbol}</var>
      {above && <sup>{above}</sup>}
      {below && <sub>{below}</sub>}
    </span>
  );
}

function needsBrackets(parent: Operation, operand: Formula, position: number): boolean {
  const isSum = "operator" in operand && (operand.operator === "+" || operand.operator === "−");
  return isSum && (parent.operator === "×" || (parent.operator === "−" && position > 0));
}

/** In plain HTML, since MathML needs a font that many systems lack. */
export function Typeset({ formula, ...style }: Props): JSX.Element {
  if (!("operator" in formula)) {
    return formula.symbol && !style.numeric ? <Named {...formula} /> : <span>{style.write(formula.value)}</span>;
  }
  const { operator, operands } = formula;
  if (operator === "/") {
    return (
      <span class="fraction">
        <span class="row">
          <Typeset formula={operands[0]} {...style} />
        </span>
        <span class="unseen">÷</span>
        <span class="row">
          <Typeset formula={operands[1]} {...style} />
        </span>
      </span>
    );
  }
  return (
    <>
      {operands.map((operand, position) => (
        <>
          {position > 0 && <span class="operator">{operator}</span>}
          {needsBrackets(formula, operand, position) && "("}
          <Typeset formula={operand} {...style} />
          {needsBrackets(formula, operand, position) && ")"}
        </>
      ))}
    </>
  );
}
