import type { JSX } from "preact";
import { useWorkbench } from "../app/workbench";
import type { Bands } from "./bands";

const MOST_LABELS = 6;

export function ColourLegend({ bands: { edges, colours } }: { bands: Bands }): JSX.Element {
  const { say, compact } = useWorkbench().locale;
  const every = Math.ceil(edges.length / MOST_LABELS);
  return (
    <div class="colour-legend" role="group" aria-label={say("Colour scale", "Skala warna")}>
      {colours.map((colour, band) => (
        <div style={{ background: `rgb(${colour.join(" ")})` }}>
          {band < edges.length && band % every === Math.floor(every / 2) && <span>{compact(edges[band])}</span>}
        </div>
      ))}
    </div>
  );
}
