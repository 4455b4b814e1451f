import type { JSX } from "preact";
import { useWorkbench } from "../app/workbench";
import type { Phrase } from "../language/locale";
import type { Findings } from "./jobs";

const TITLES: Readonly<Record<keyof Findings, Phrase>> = {
  assumptions: ["How it was read", "Cara berkas dibaca (dalam bahasa Inggris)"],
  warnings: ["Worth checking", "Perlu diperiksa (dalam bahasa Inggris)"],
};

/** What the reader says about a file, in its own words. */
export function FindingsList({
  kind,
  findings,
}: {
  kind: keyof Findings;
  findings: readonly Findings[];
}): JSX.Element | null {
  const { say } = useWorkbench().locale;
  const lines = [...new Set(findings.flatMap((one) => one[kind]))];
  if (lines.length === 0) return null;
  return (
    <div class={`notice ${kind}`}>
      <h3>{say(...TITLES[kind])}</h3>
      <ul lang="en">
        {lines.map((line) => (
          <li>{line}</li>
        ))}
      </ul>
    </div>
  );
}
