const KEY = "doublestar:opening";
const STUCK =
  "This link did not finish opening last time; it may be too large for this device. Reload to try it again.";

/** Storage is refused to sandboxed frames and by some privacy settings. */
function swapMark(mark: string | undefined): string | null {
  try {
    const before = sessionStorage.getItem(KEY);
    if (mark === undefined) sessionStorage.removeItem(KEY);
    else sessionStorage.setItem(KEY, mark);
    return before;
  } catch {
    return null;
  }
}

/**
 * Opens a link, unless the same link brought the tab down last time.
 * A page that is left in good order clears its mark, so one that remains is from a crash or a freeze.
 */
export async function guarded(fragment: string, open: () => Promise<void>): Promise<void> {
  if (!fragment) return open();
  const checksum = fragment.slice(-8);
  const clear = (): unknown => swapMark(undefined);
  addEventListener("pagehide", clear);
  try {
    if (swapMark(checksum) === checksum) throw new Error(STUCK);
    await open();
  } finally {
    removeEventListener("pagehide", clear);
    clear();
  }
}
