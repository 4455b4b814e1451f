import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

interface Props {
  readonly title: string;
  readonly startsOpen?: boolean;
  /** Opens it on turning true. Only the user closes it, so it never shuts on a field that is being corrected. */
  readonly reveal: boolean;
  readonly children: ComponentChildren;
}

export function Disclosure({ title, startsOpen = false, reveal, children }: Props): JSX.Element {
  const [open, setOpen] = useState(startsOpen);
  useLayoutEffect(() => {
    if (reveal) setOpen(true);
  }, [reveal]);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}
