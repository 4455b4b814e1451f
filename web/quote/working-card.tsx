import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useWorkbench } from "../app/workbench";
import { attempt } from "../inputs/attempt";
import type { Contract } from "../inputs/contract";
import { Card } from "../widgets/card";
import { ProblemList } from "../widgets/problem-list";
import { Typeset } from "./typeset";
import { type Step, workingOf } from "./working";

function WorkedStep({ step: { title, result, formula } }: { step: Step }): JSX.Element {
  const { say, number, fixed } = useWorkbench().locale;
  // Eight digits, or down to the cents of an amount that has more.
  const write = (value: number): string =>
    Math.abs(value) >= 1e6 ? fixed(value, Number.isInteger(value) ? 0 : 2) : number(value, 8);
  const equals = <span class="operator">=</span>;
  return (
    <div class="step" role="group" aria-label={say(...title)} tabIndex={0}>
      <h3>{say(...title)}</h3>
      <p>
        <span class="row">
          <Typeset formula={result} write={write} />
          {equals}
          <Typeset formula={formula} write={write} />
        </span>
        <span class="row">
          {equals}
          <Typeset formula={formula} write={write} numeric />
        </span>
        <span class="row">
          {equals}
          <b>{write(result.value)}</b>
        </span>
      </p>
    </div>
  );
}

export function WorkingCard({ contract }: { contract: Contract }): JSX.Element {
  const workbench = useWorkbench();
  const { say } = workbench.locale;
  const [open, setOpen] = useState(false);
  const { result: steps, problems } = attempt(workbench, [], () => (open ? workingOf(contract) : []));
  const toggle = (
    <button aria-expanded={open} onClick={() => setOpen(!open)}>
      {open ? say("Hide the working", "Sembunyikan perhitungan") : say("Show the working", "Tampilkan perhitungan")}
    </button>
  );
  const note = say(
    "Each formula with its commutation values, on the insured life's rated mortality. Riders are left out.",
    "Tiap rumus dengan nilai komutasinya, menurut mortalita tertanggung. Rider tidak termasuk.",
  );
  return (
    <Card title={say("The working", "Perhitungan")} note={note} tools={toggle}>
      <ProblemList problems={problems} />
      {steps?.map((step) => (
        <WorkedStep step={step} />
      ))}
    </Card>
  );
}
