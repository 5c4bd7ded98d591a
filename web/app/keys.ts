import type { Store } from "../state/store.js";

export function flipCurrent(store: Store): void {
  store.playback.pause();
  if (store.payment !== undefined) void store.flip(store.payment);
}

/** Whether an event comes from a field that takes text or has keys of its own. */
export function inField(event: Event): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return false;
  return target.isContentEditable || target.matches("textarea, select, input:not([type=range], [type=checkbox])");
}

/** The playground's keys. Page Up and Page Down are what a presenter's remote sends. */
export function handleKey(store: Store, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || inField(event)) return;
  if (store.layout.dialog || store.mode.play || store.layout.view !== "playground") return;
  const act = actionFor(store, event);
  if (!act) return;
  event.preventDefault();
  // A slide deck around an embed must not also turn its page.
  event.stopPropagation();
  act();
}

function actionFor(store: Store, event: KeyboardEvent): (() => void) | undefined {
  const { playback } = store;
  const [target] = event.composedPath();
  const on = (selector: string): boolean => target instanceof Element && target.matches(selector);
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const editing = store.shows("editing");
  const dropMoves = store.layout.byHand && (() => store.arrange({ byHand: undefined }));
  if (event.ctrlKey || event.metaKey) {
    if (key === "z" && dropMoves) return dropMoves;
    if (!editing || (key !== "z" && key !== "y")) return undefined;
    return key === "y" || event.shiftKey ? () => store.redo() : () => store.undo();
  }
  if (key === "Escape") return dropMoves ?? (store.selection && (() => store.select(undefined)));
  if (key === "f") return editing && !store.mode.live && !store.mode.routing ? () => flipCurrent(store) : undefined;
  if (key === "k" || (key === " " && !on("button, summary, a, [type=checkbox]"))) return () => playback.toggle();
  if (on("input") || event.shiftKey) return undefined;
  if (key === "ArrowRight" || key === "PageDown") return () => playback.forward();
  if (key === "ArrowLeft" || key === "PageUp") return () => playback.back();
  if (key === "Home" || key === "End") return () => playback.seek(key === "End" ? playback.length : 0);
  return undefined;
}
