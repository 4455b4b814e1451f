import type { JSX } from "preact";
import { useWorkbench } from "../app/workbench";
import type { Task } from "./use-task";

/** Progress and a way to cancel, or to start again. One button does both, so that it keeps the focus. */
export function TaskStatus({ task, label }: { task: Task<unknown>; label: string }): JSX.Element | null {
  const { say } = useWorkbench().locale;
  const isRunning = task.status === "running";
  if (!isRunning && task.status !== "cancelled") return null;
  return (
    <div class="task" role="group" aria-label={label}>
      <span role="status">{isRunning ? `${label}…` : `${label}: ${say("cancelled", "dibatalkan")}`}</span>
      {isRunning && <progress aria-label={label} {...(task.done !== undefined && { value: task.done })} />}
      <button key="control" onClick={isRunning ? task.cancel : task.restart}>
        {isRunning ? say("Cancel", "Batalkan") : say("Start again", "Mulai lagi")}
      </button>
    </div>
  );
}
