import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { writeLink } from "../inputs/link";
import { Icon } from "../widgets/icon";
import { useWorkbench } from "./workbench";

export function CopyLink(): JSX.Element {
  const { inputs, locale } = useWorkbench();
  const [copied, setCopied] = useState<typeof inputs>();
  const label = locale.say("Copy link", "Salin tautan");
  const copy = async (): Promise<void> => {
    const { href } = new URL(writeLink(inputs), location.href);
    try {
      await navigator.clipboard.writeText(href);
      setCopied(inputs);
    } catch {
      // The clipboard is closed to a page on plain HTTP, or by the user's choice.
      prompt(label, href);
    }
  };
  return (
    <button onClick={copy}>
      <Icon name={copied === inputs ? "check" : "link"} />
      <span class="wide-only" aria-live="polite">
        {copied === inputs ? locale.say("Link copied", "Tautan disalin") : label}
      </span>
    </button>
  );
}
