// A file a piece at a time, for the wasm to pull from while it runs.

export const CHUNK_BYTES = 2 ** 20;

/** Gives the next bytes each time it is called, and nothing at the end. */
export type Pull = () => Uint8Array | undefined;

/** `report` hears how many bytes have been given so far. */
export function pullFrom(chunks: Iterable<Uint8Array>, report?: (bytes: number) => void): Pull {
  function* pieces(): Generator<Uint8Array, undefined> {
    let given = 0;
    for (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += CHUNK_BYTES) {
        const piece = chunk.subarray(start, start + CHUNK_BYTES);
        given += piece.length;
        report?.(given);
        yield piece;
      }
    }
  }
  const remaining = pieces();
  return () => remaining.next().value;
}
