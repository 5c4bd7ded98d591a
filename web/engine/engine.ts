import { workerUrl } from "./asset-urls.js";
import { assetBytes, once } from "./assets.js";
import { buildFor, compiled } from "./builds.js";
import type { Build, Operation, Operations, Reply, Request } from "./protocol.js";

type Callback<K extends Operation> = Extract<Parameters<Operations[K]>[number], (progress: never) => void>;

export interface RunOptions<K extends Operation> {
  /** Aborting ends the worker, and the promise rejects with an `AbortError`. */
  signal?: AbortSignal;
  /** Passed to the operation as its last argument. */
  report?: Callback<K>;
}

export type Engine = typeof run;

/** One for each part of a solve. */
const MOST_IDLE_WORKERS = 3;
const NO_WORKER = "The solver could not start. A Content-Security-Policy must allow it: worker-src 'self' blob:";
const idleWorkers: Record<Build, Worker[]> = { core: [], analysis: [], loops: [], whole: [] };

/** A worker must have its page's origin, so one from elsewhere runs as a copy in a blob. */
const workerAddress = once(async () => {
  const url = workerUrl();
  // In a sandboxed frame, `origin` is "null" while `location.origin` is not.
  if (url.origin === origin && url.protocol.startsWith("http")) return url.href;
  return URL.createObjectURL(new Blob([await assetBytes(url)], { type: "text/javascript" }));
});

function startWorker(address: string, build: Build, module: WebAssembly.Module): Worker {
  const worker = new Worker(address);
  worker.postMessage({ build, module } satisfies Request);
  return worker;
}

/**
 * Runs a wasm export in a worker of its own, so calls never wait for each other.
 * Bad input rejects with an `InputError`. A worker that failed in any other way is never used again.
 */
export async function run<K extends Operation>(
  name: K,
  args: Parameters<Operations[K]>,
  { signal, report }: RunOptions<K> = {},
): Promise<ReturnType<Operations[K]>> {
  const build = buildFor(name);
  const [address, module] = await Promise.all([workerAddress(), compiled[build]()]);
  signal?.throwIfAborted();
  // The whole build runs anything, and a worker that has read a file has memory to spare for what follows.
  const idle = idleWorkers[idleWorkers.whole.length > 0 ? "whole" : build];
  const worker = idle.pop() ?? startWorker(address, build, module);
  return new Promise((resolve, reject) => {
    const release = (sound: boolean): void => {
      signal?.removeEventListener("abort", abort);
      worker.onmessage = worker.onerror = null;
      if (sound && idle.length < MOST_IDLE_WORKERS) idle.push(worker);
      else worker.terminate();
    };
    const abort = (): void => {
      release(false);
      reject(signal?.reason);
    };
    signal?.addEventListener("abort", abort);
    worker.onerror = (event) => {
      release(false);
      reject(new Error(event.message || NO_WORKER));
    };
    const lists: Record<string, unknown[]> = {};
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) return report?.(data.progress as never);
      if ("items" in data) {
        lists[data.field] ??= [];
        return lists[data.field].push(...data.items);
      }
      release(!data.spent);
      if ("error" in data) return reject(Object.assign(new Error(data.error.message), { name: data.error.name }));
      for (const [field, list] of Object.entries(lists)) Object.assign(data.result as object, { [field]: list });
      resolve(data.result as ReturnType<Operations[K]>);
    };
    worker.postMessage({ name, args, reports: report !== undefined } satisfies Request);
  });
}
