import { firstView, openLink, type Presentation, presentationOf, show } from "../element/presentation.js";
import { run } from "../engine/engine.js";
import { LONGEST_ADDRESS } from "../link/length.js";
import { fragmentOf } from "../link/site.js";
import { type View, viewOf } from "../link/view.js";
import { DEFAULT_SCENARIO, type Store } from "../state/store.js";
import type { Linked, Prepared } from "../wasm/doublestar.js";
import { guarded } from "./guard.js";

/** Browsers limit how often the address may change, so scrubbing writes only where it ends. */
const QUIET_MS = 200;
/** Scenarios too large for an address stay in memory for Back and Forward, but only this many. */
const MOST_KEPT = 3;
/** The default example begins with a rejection, which would puzzle someone who has seen no payment yet. */
const OPENING_VIEW = { step: 2, play: 1 } as const;
const NOT_KEPT = "This scenario was too large to keep in the address. Open its file again.";

/** Keeps the hosted page's address and its store in step. Another scenario, view or way to play is another entry in the history. */
export class Address {
  /** What the address holds, unless that could not be opened. */
  private held?: { prepared: Prepared; view: View };
  private opening?: AbortController;
  private writing?: AbortController;
  private timer?: number;
  private readonly kept = new Map<number, Linked>();

  constructor(private readonly store: Store) {}

  follow(): void {
    addEventListener("popstate", () => this.open());
    this.store.subscribe((change) => {
      if (change === "time" || (change === "step" && this.store.playback.playing)) return;
      this.stopWriting();
      this.timer = window.setTimeout(() => this.write(), QUIET_MS);
    });
    void this.open();
  }

  private stopWriting(): void {
    clearTimeout(this.timer);
    this.writing?.abort();
  }

  private async open(): Promise<void> {
    const { store } = this;
    this.stopWriting();
    this.opening?.abort();
    const opening = new AbortController();
    [this.opening, this.held] = [opening, undefined];
    store.closeDialog();
    try {
      await guarded(location.hash, async () => {
        const scenario = await this.read(opening.signal);
        opening.signal.throwIfAborted();
        const solved = await show(store, scenario);
        // Not the store's view: the clock and the reader may have moved on while a long solve finished.
        if (solved && store.shown) this.held = { prepared: store.shown.prepared, view: firstView(scenario) };
      });
    } catch (error) {
      if (!opening.signal.aborted) store.fail(error);
    }
    if (this.opening === opening) this.opening = undefined;
  }

  private async read(signal: AbortSignal): Promise<Presentation> {
    // A link that was wrapped in a mail comes with its indentation, which the address bar escapes.
    if (location.hash) return openLink(location.hash.replace(/%(20|0A|0D|09)/gi, ""), signal);
    if (history.state?.kept === undefined) {
      return presentationOf({ prepared: await run("prepare", [DEFAULT_SCENARIO], { signal }), view: OPENING_VIEW });
    }
    const kept = this.kept.get(history.state.kept);
    if (!kept) throw new Error(NOT_KEPT);
    return presentationOf(kept);
  }

  private async write(): Promise<void> {
    const { store, held } = this;
    if (this.opening || store.status !== "ready" || !store.shown) return;
    const [{ prepared }, view] = [store.shown, viewOf(store)];
    if (held?.prepared === prepared && sameView(held.view, view)) return;
    const wasKept = held?.prepared === prepared && history.state?.kept !== undefined;
    this.writing = new AbortController();
    const { signal } = this.writing;
    // What fails to be a link is too large to be one.
    const fragment = wasKept ? undefined : await fragmentOf(store, view, signal).catch(() => undefined);
    if (signal.aborted) return;
    const move = held?.prepared === prepared && samePlace(held.view, view) ? "replaceState" : "pushState";
    this.held = { prepared, view };
    if (fragment && fragment.length <= LONGEST_ADDRESS) return history[move](null, "", `#${fragment}`);
    const kept = move === "replaceState" && wasKept ? history.state.kept : Math.random();
    this.kept.set(kept, { prepared, view: { ...view } });
    for (const old of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.kept.delete(old);
    history[move]({ kept }, "", location.pathname + location.search);
  }
}

function samePlace(before: View, now: View): boolean {
  return before.view === now.view && (["routing", "live", "game"] as const).every((way) => !before[way] === !now[way]);
}

/** While it plays, the address keeps the step that it started from. */
function sameView(before: View, now: View): boolean {
  const fields = Object.keys({ ...before, ...now }) as (keyof View)[];
  const text = (view: View): string =>
    JSON.stringify(fields.map((field) => (field === "step" && view.play ? 0 : view[field])));
  return text(before) === text(now);
}
