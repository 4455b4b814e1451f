import type { JSX } from "preact";

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly note?: string;
}

/** Headline figures, the most important first. */
export function Figures({ figures }: { figures: readonly Figure[] }): JSX.Element {
  const longest = Math.max(...figures.map(({ value }) => value.length));
  return (
    <dl class="figures" style={{ "--characters": longest }}>
      {figures.map(({ label, value, note }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd class="value">{value}</dd>
          {note && <dd class="note">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
