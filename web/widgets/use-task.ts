import { useEffect, useState } from "preact/hooks";

/** Work starts after a pause, so that typing does not start it at every key. */
const START_DELAY_MS = 120;

export type Job<Result> = (control: { signal: AbortSignal; onProgress(done: number): void }) => Promise<Result>;

interface Progress<Result> {
  readonly status: "idle" | "running" | "done" | "failed" | "cancelled";
  /** From 0 to 1, if the job tells. */
  readonly done?: number;
  readonly result?: Result;
  readonly error?: unknown;
}

export interface Task<Result> extends Progress<Result> {
  cancel(): void;
  restart(): void;
}

/** Runs `job` whenever it is a different function. What an earlier job gave is never returned for a later one. */
export function useTask<Result>(job: Job<Result> | undefined): Task<Result> {
  const [latest, setLatest] = useState<Progress<Result> & { job: Job<Result> | undefined }>();
  const progress: Progress<Result> = job && latest?.job === job ? latest : { status: job ? "running" : "idle" };
  const isCancelled = progress.status === "cancelled";

  useEffect(() => {
    if (!job || isCancelled) return;
    const controller = new AbortController();
    const { signal } = controller;
    const report = (next: Progress<Result>): void => {
      if (!signal.aborted)
        setLatest((last) => (last?.job === job && last.status === "cancelled" ? last : { ...next, job }));
    };
    const timer = setTimeout(() => {
      job({ signal, onProgress: (done) => report({ status: "running", done }) }).then(
        (result) => report({ status: "done", result }),
        (error) => report({ status: "failed", error }),
      );
    }, START_DELAY_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [job, isCancelled]);

  return {
    ...progress,
    cancel: () => setLatest({ status: "cancelled", job }),
    restart: () => setLatest(undefined),
  };
}
