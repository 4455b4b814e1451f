/// <reference types="vite/client" />
import { KomutasiError } from "komutasi";
import type { Jobs } from "./jobs";
import type { Reply } from "./worker";
import FileWorker from "./worker?worker&inline";

/** Runs a job in a worker of its own, which ends with it and so gives its memory back. */
export function inWorker<Name extends keyof Jobs>(
  name: Name,
  args: Parameters<Jobs[Name]>,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const worker = new FileWorker();
  return new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message }) => reject(new KomutasiError("worker-failed", "file", message));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("result" in data) return resolve(data.result as Awaited<ReturnType<Jobs[Name]>>);
      const { code, field, message, ...details } = data.refusal;
      reject(new KomutasiError(code, field, message, details));
    };
    worker.postMessage({ name, args });
  }).finally(() => worker.terminate());
}
