import * as wasm from "../wasm/doublestar.js";
import { CHUNK_BYTES, pullFrom } from "./chunks.js";
import { refusal } from "./file-bytes.js";

/** Only workers have it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const CHUNKS_PER_COLLECTION = 32;
const BALLAST_BYTES = 2 ** 28;

/**
 * Chromium keeps what a FileReaderSync has read until its next full collection of garbage, and does not count it
 * towards starting one, so the whole file would pile up. A large buffer does start one. Untouched, it takes no memory.
 */
function promptCollection(): void {
  try {
    new ArrayBuffer(BALLAST_BYTES);
  } catch {
    // Where there is no room for it, the attempt has collected the garbage already.
  }
}

function* chunksOf(file: Blob): Generator<Uint8Array> {
  const reader = new FileReaderSync();
  try {
    for (let start = 0; start < file.size; start += CHUNK_BYTES) {
      yield new Uint8Array(reader.readAsArrayBuffer(file.slice(start, start + CHUNK_BYTES)));
      if ((start / CHUNK_BYTES + 1) % CHUNKS_PER_COLLECTION === 0) promptCollection();
    }
  } catch {
    // Browsers give up on a file that has changed since it was chosen, as a running node's store soon has.
    throw refusal("this file cannot be read, or has changed since it was chosen; if a node is using it, open a copy");
  }
}

/** Reads a Lightning snapshot of any size in a worker, and reports the bytes read. */
export function readSnapshotFile(
  file: Blob,
  options: wasm.LightningOptions,
  report?: (bytes: number) => void,
): wasm.PackedSnapshot {
  return wasm.readSnapshot(pullFrom(chunksOf(file), report), options);
}
