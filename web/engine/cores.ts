// Using the machine's cores. Workers share no memory, so each holds its own copy of the payments.

/** All workers together hold no more payments than the largest scenario has. */
const MOST_PAYMENTS_HELD = 2_000_000;

export function cores(): number {
  return globalThis.navigator?.hardwareConcurrency || 1;
}

/** How many workers may solve scenarios of this size at once. */
export function workersFor(payments: number, available = cores()): number {
  return Math.max(1, Math.min(available, Math.floor(MOST_PAYMENTS_HELD / payments)));
}

export type Work<Result> = (signal: AbortSignal) => Promise<Result>;

/**
 * Runs `width` pieces of work at a time, and yields their results in the order given, whichever ends first.
 * When one fails in its turn, or the caller stops listening, the rest are aborted.
 */
export async function* sideBySide<Result>(
  works: readonly Work<Result>[],
  width: number,
  signal: AbortSignal,
): AsyncGenerator<Result> {
  const control = new AbortController();
  const abort = (): void => control.abort();
  const results: Promise<Result>[] = [];
  const startNext = (): void => {
    if (results.length === works.length || signal.aborted || control.signal.aborted) return;
    const result = works[results.length](control.signal);
    results.push(result);
    // A failure is thrown below, in its turn.
    result.then(startNext, () => {});
  };
  signal.addEventListener("abort", abort);
  try {
    for (let started = 0; started < width; started++) startNext();
    for (const turn of works.keys()) {
      signal.throwIfAborted();
      yield await results[turn];
    }
  } finally {
    signal.removeEventListener("abort", abort);
    abort();
  }
}
