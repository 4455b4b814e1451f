import workerSource from "virtual:worker-source";
import workerpool, { type Pool } from "workerpool";

const pools = new Map<number, Pool>();
let scriptUrl: string | undefined;

export function defaultWorkers(): number {
  return workerpool.cpus || 2;
}

/** The script is text, so no bundler has a file to find: Node evaluates it, and a browser loads it from a blob. */
function createPool(workers: number): Pool {
  const options = { maxWorkers: workers, workerTerminateTimeout: 10 };
  if (workerpool.platform === "node") {
    return workerpool.pool(workerSource, {
      ...options,
      workerType: "thread",
      workerThreadOpts: { eval: true, execArgv: [] },
    });
  }
  scriptUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  return workerpool.pool(scriptUrl, { ...options, workerType: "web" });
}

export function poolOf(workers: number): Pool {
  let pool = pools.get(workers);
  if (!pool) pools.set(workers, (pool = createPool(workers)));
  return pool;
}

interface Handler {
  busy(): boolean;
  readonly worker: { ref?(): void; unref?(): void } | null;
}

/** Lets Node exit when no worker has anything to do, and not before. The pool has no option for this. */
export function holdBusyWorkers(pool: Pool): void {
  for (const handler of (pool as unknown as { workers: Handler[] }).workers) {
    if (handler.busy()) handler.worker?.ref?.();
    else handler.worker?.unref?.();
  }
}

/** Ends all workers and frees their memory. Calls under way are rejected; a later call starts new workers. */
export async function closeWorkers(): Promise<void> {
  const closing = [...pools.values()].map((pool) => pool.terminate(true));
  pools.clear();
  await Promise.all(closing);
}
