import type { ComponentChildren, JSX } from "preact";

interface Props {
  readonly title: string;
  readonly note?: string;
  readonly tools?: ComponentChildren;
  /** Takes half of the width where there is room for two. */
  readonly half?: boolean;
  readonly children: ComponentChildren;
}

export function Card({ title, note, tools, half, children }: Props): JSX.Element {
  return (
    <section class={half ? "card half" : "card"} aria-label={title}>
      <div class="heading">
        <h2>{title}</h2>
        {tools}
        {note && <p class="note">{note}</p>}
      </div>
      {children}
    </section>
  );
}
