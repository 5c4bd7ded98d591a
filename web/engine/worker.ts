import * as analysis from "../wasm/analysis.js";
import * as core from "../wasm/core.js";
import * as whole from "../wasm/doublestar.js";
import * as loops from "../wasm/loops.js";
import { explainCrash } from "./crash.js";
import type { Reply, Request } from "./protocol.js";
import * as snapshotFile from "./snapshot-file.js";
import * as workbook from "./workbook.js";

const MOST_IDLE_BYTES = 128 * 2 ** 20;
const ITEMS_IN_PIECE = 10_000;

const reply = (message: Reply): void => postMessage(message);
let operations: Record<string, unknown> = {};
let loaded: Promise<{ memory: WebAssembly.Memory }>;

/** Sends a result's long lists in pieces, and leaves them empty. */
function withoutLongLists(result: unknown): unknown {
  if (result?.constructor !== Object) return result;
  for (const [field, list] of Object.entries(result)) {
    if (!Array.isArray(list) || list.length <= ITEMS_IN_PIECE) continue;
    for (let start = 0; start < list.length; start += ITEMS_IN_PIECE)
      reply({ field, items: list.slice(start, start + ITEMS_IN_PIECE) });
    list.length = 0;
  }
  return result;
}

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  if ("module" in data) {
    const wasm = { core, analysis, loops, whole }[data.build];
    operations = { ...wasm, ...workbook, ...snapshotFile };
    loaded = wasm.default({ module_or_path: data.module });
    return;
  }
  let memory: WebAssembly.Memory | undefined;
  const grown = (): boolean => !memory || memory.buffer.byteLength > MOST_IDLE_BYTES;
  try {
    ({ memory } = await loaded);
    const operation = operations[data.name] as (...args: unknown[]) => unknown;
    const report = data.reports ? [(progress: unknown) => reply({ progress })] : [];
    reply({ result: withoutLongLists(operation(...data.args, ...report)), spent: grown() });
  } catch (thrown) {
    const { name, message } = explainCrash(thrown);
    reply({ error: { name, message }, spent: name !== "InputError" || grown() });
  }
});
