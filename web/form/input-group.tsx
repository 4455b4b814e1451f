import type { JSX } from "preact";
import { useWorkbench } from "../app/workbench";
import { INITIAL } from "../inputs/fields";
import type { Group } from "../inputs/groups";
import type { Problem } from "../inputs/problems";
import { Disclosure } from "../widgets/disclosure";
import { Input } from "./input";

/** A group opens for a problem, and starts open if a link has changed something in it. */
export function InputGroup({ group, problems }: { group: Group; problems: readonly Problem[] }): JSX.Element {
  const { inputs, locale } = useWorkbench();
  const names = group.fields(inputs);
  return (
    <Disclosure
      title={locale.say(...group.title)}
      startsOpen={!group.startsClosed || names.some((name) => inputs[name] !== INITIAL[name])}
      reveal={problems.some(({ field }) => field && names.includes(field))}
    >
      <div class="fields">
        {names.map((name) => (
          <Input key={name} name={name} problems={problems} />
        ))}
      </div>
    </Disclosure>
  );
}
