import type { JSX } from "preact";
import type { LinkFault } from "../inputs/link";
import type { Phrase } from "../language/locale";
import { useWorkbench } from "./workbench";

const MESSAGES: Readonly<Record<LinkFault, Phrase>> = {
  damaged: [
    "This link is damaged or was cut short, so the example policy is shown in its place. Ask for the link again.",
    "Tautan ini rusak atau terpotong, jadi yang tampil adalah polis contoh. Mintalah tautannya sekali lagi.",
  ],
  future: [
    "This link was made by a newer release of Komutasi, so the example policy is shown in its place. Update to open it.",
    "Tautan ini dibuat oleh rilis Komutasi yang lebih baru, jadi yang tampil adalah polis contoh. Perbarui untuk membukanya.",
  ],
};

export function LinkNotice({ fault }: { fault: LinkFault }): JSX.Element {
  return (
    <p class="notice error" role="alert">
      {useWorkbench().locale.say(...MESSAGES[fault])}
    </p>
  );
}
