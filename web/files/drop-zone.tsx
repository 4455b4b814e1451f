import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { useWorkbench } from "../app/workbench";
import { Icon } from "../widgets/icon";

/** Takes a file that is dropped or chosen, or cells that are pasted, which it passes on as a file. */
export function DropZone({
  onFile,
  children,
}: {
  onFile(file: File): void;
  children?: ComponentChildren;
}): JSX.Element {
  const { say } = useWorkbench().locale;
  const [isOver, setIsOver] = useState(false);
  const take = (file: File | undefined): void => file && onFile(file);
  const takeText = (text = ""): void => {
    if (text.trim()) onFile(new File([text], say("Pasted cells", "Sel yang ditempel")));
  };
  const pasteLabel = say("…or paste cells from a spreadsheet here", "…atau tempel sel dari lembar kerja di sini");
  return (
    <div
      class={isOver ? "drop-zone over" : "drop-zone"}
      onDragOver={(event) => {
        event.preventDefault();
        setIsOver(true);
      }}
      onDragLeave={() => setIsOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setIsOver(false);
        take(event.dataTransfer?.files[0]);
      }}
    >
      {children}
      <label class="button">
        <Icon name="upload" />
        {say("Choose or drop a file", "Pilih atau seret berkas")}
        <input
          type="file"
          class="unseen"
          onChange={({ currentTarget }) => {
            take(currentTarget.files?.[0]);
            // So that the same file can be chosen again once it is corrected.
            currentTarget.value = "";
          }}
        />
      </label>
      <textarea
        rows={1}
        aria-label={pasteLabel}
        placeholder={pasteLabel}
        // The cells never enter the box, where a long list would be slow to lay out.
        onPaste={(event) => {
          event.preventDefault();
          takeText(event.clipboardData?.getData("text/plain"));
        }}
        // Some phone keyboards insert the clipboard without a paste event.
        onInput={({ currentTarget }) => {
          if (/\S\s*\n\s*\S/.test(currentTarget.value)) takeText(currentTarget.value);
          currentTarget.value = "";
        }}
      />
    </div>
  );
}
