import { wasmBytes } from "../api/bytes.browser.js";
import type { Operation, Operations, Reply, Request } from "./protocol.js";

type Callback<K extends Operation> = Extract<Parameters<Operations[K]>[number], (progress: never) => void>;

export interface RunOptions<K extends Operation> {
  /** Aborting ends the worker, and the promise rejects with an `AbortError`. */
  signal?: AbortSignal;
  /** Passed to the operation as its last argument. */
  report?: Callback<K>;
}

const MOST_IDLE_WORKERS = 2;
const idle: Worker[] = [];
let compiled: Promise<WebAssembly.Module> | undefined;

function compile(): Promise<WebAssembly.Module> {
  compiled ??= wasmBytes()
    .then((bytes) => WebAssembly.compile(bytes))
    .catch((error: unknown) => {
      compiled = undefined;
      throw error;
    });
  return compiled;
}

function startWorker(module: WebAssembly.Module): Worker {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.postMessage({ module } satisfies Request);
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
  const module = await compile();
  signal?.throwIfAborted();
  const worker = idle.pop() ?? startWorker(module);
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
      reject(new Error(event.message || "the solver could not start"));
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) return report?.(data.progress as never);
      release("result" in data || data.error.name === "InputError");
      if ("result" in data) resolve(data.result as ReturnType<Operations[K]>);
      else reject(Object.assign(new Error(data.error.message), { name: data.error.name }));
    };
    worker.postMessage({ name, args, reports: report !== undefined } satisfies Request);
  });
}
