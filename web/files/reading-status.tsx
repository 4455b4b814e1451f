import type { JSX } from "preact";
import { useWorkbench } from "../app/workbench";
import { TaskStatus } from "../widgets/task-status";
import { QuestionField } from "./question-field";
import type { Reading } from "./use-reading";

/** The file's name, the reader's questions about it, and its progress. */
export function ReadingStatus({ reading, onRemove }: { reading: Reading<unknown>; onRemove?(): void }): JSX.Element {
  const { say } = useWorkbench().locale;
  const remove = (): void => {
    reading.open(undefined);
    onRemove?.();
  };
  return (
    <>
      <div class="file">
        <b>{reading.file?.name}</b>
        <button onClick={remove}>{say("Remove", "Hapus")}</button>
      </div>
      {reading.questions.map((question) => (
        <QuestionField
          key={question.field}
          question={question}
          onAnswer={(choice) => reading.answer(question, choice)}
        />
      ))}
      <TaskStatus task={reading.task} label={say("Reading the file", "Membaca berkas")} />
    </>
  );
}
