/** About a frame's work. */
const LINES_IN_SLICE = 5000;

/** Writes a long text a slice at a time, so that the page goes on answering. */
export async function* textInSlices(
  count: number,
  line: (index: number) => string,
  signal: AbortSignal,
): AsyncGenerator<string> {
  for (let start = 0; start < count; start += LINES_IN_SLICE) {
    if (start > 0) await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    yield Array.from({ length: Math.min(LINES_IN_SLICE, count - start) }, (_, index) => line(start + index)).join("");
  }
}
