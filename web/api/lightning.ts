import { pullFrom } from "../engine/chunks.js";
import type { Content } from "../engine/content.js";
import { refusal, toBytes } from "../engine/file-bytes.js";
import type { LightningOptions, LightningStudy, PackedSnapshot, Sampling, Scenario } from "../wasm/doublestar.js";
import { load } from "./load.js";

export type {
  ClusterLink,
  DegreeBin,
  LightningOptions,
  LightningStudy,
  Sampling,
  SnapshotFormat,
  UserCluster,
} from "../wasm/doublestar.js";

/**
 * A snapshot or gossip file, plain or packed with gzip or bzip2: its content, or for a large one `{ chunks }`, which
 * are taken one at a time and not kept. `{ generated: true }` is a made-up network.
 */
export type Snapshot = Content | { chunks: Iterable<Uint8Array> } | { generated: true };

/** Runs the paper's case study on a snapshot of the Lightning Network. A string is the content, never a path. */
export async function studyLightning(snapshot: Snapshot, options?: LightningOptions): Promise<LightningStudy> {
  const checked = objectOr(options);
  const packed = await read(snapshot, checked);
  return (await load()).studyLightning(packed, checked);
}

/** Draws payments from the clusters that `studyLightning` finds in the same snapshot, with the same options. */
export async function sampleLightning(
  snapshot: Snapshot,
  sampling: Sampling = {},
  options?: LightningOptions,
): Promise<Scenario> {
  const checked = objectOr(options);
  const packed = await read(snapshot, checked);
  return (await load()).sampleLightning(packed, checked, sampling);
}

/** `files.map(studyLightning)` passes an index for the options. */
function objectOr(options: unknown): LightningOptions {
  return typeof options === "object" && options !== null ? options : {};
}

function* byteChunks(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  const wrong = "chunks must be a synchronous iterable of Uint8Array";
  if (typeof chunks?.[Symbol.iterator] !== "function") throw refusal(wrong);
  for (const chunk of chunks) {
    if (!ArrayBuffer.isView(chunk)) throw refusal(wrong);
    yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
}

async function read(snapshot: Snapshot, options: LightningOptions): Promise<PackedSnapshot | undefined> {
  const { generated, chunks } = (snapshot ?? {}) as { generated?: unknown; chunks?: Iterable<Uint8Array> };
  if (generated === true) return undefined;
  const pieces = byteChunks(chunks ?? [await toBytes(snapshot as Content)]);
  const wasm = await load();
  try {
    return wasm.readSnapshot(pullFrom(pieces), options);
  } finally {
    // Lets a generator close its file, if reading stopped early.
    pieces.return(undefined);
  }
}
