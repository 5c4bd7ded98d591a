// Files too large to hold, read while the wasm runs.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { CHUNK_BYTES, type Pull, pullFrom } from "../engine/chunks.js";
import { readingWords } from "../study/lightning-words.js";
import { fileFault } from "./input.js";

const STANDARD_INPUT = 0;
const PATIENCE_MS = 10;
const CLEAR_LINE = "\r\x1b[K";

function readSome(file: number, into: Uint8Array): number {
  for (;;) {
    try {
      return readSync(file, into);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error, and a pipe that does not block gives one while it is empty.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PATIENCE_MS);
    }
  }
}

function* chunksOf(file: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (let length = readSome(file, buffer); length > 0; length = readSome(file, buffer)) {
    yield buffer.subarray(0, length);
  }
}

/** Lets `read` pull from a file, or from standard input for `-`. A terminal shows how far it has got. */
export function streamed<T>(path: string, read: (pull: Pull) => T): T {
  let shown = "";
  const show = (words: string): void => {
    if (process.stderr.isTTY && words !== shown) process.stderr.write(CLEAR_LINE + words);
    shown = words;
  };
  let file: number | undefined;
  try {
    file = path === "-" ? STANDARD_INPUT : openSync(path, "r");
    const { size } = fstatSync(file);
    return read(pullFrom(chunksOf(file), (bytes) => show(readingWords(bytes, size))));
  } catch (error) {
    throw fileFault(path, error);
  } finally {
    show("");
    if (file !== undefined && file !== STANDARD_INPUT) closeSync(file);
  }
}
