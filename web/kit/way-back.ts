import type { Store } from "../state/store.js";

/** For a detour on other scenarios, such as the tour or a game. The reader's own waits for them meanwhile. */
export class WayBack {
  private readonly ways = new WeakMap<Store, () => void>();

  /** Whether the reader set out from this page, and did not come by a link or an attribute. */
  isKept(store: Store): boolean {
    return this.ways.has(store);
  }

  keep(store: Store): void {
    const { shown, wanted, status, selection, playback } = store;
    const [{ step, playing, speed, loop }, { tab, mode, guide }] = [playback, store.layout];
    if (!wanted) return;
    this.ways.set(store, () => {
      const layout = { tab, mode, guide };
      playback.setSpeed(speed);
      if (!shown || status === "solving") return void store.load(wanted, { notes: shown?.notes, playing, layout });
      store.select(undefined);
      if (store.shown?.prepared !== shown.prepared) store.restore(shown);
      store.arrange(layout);
      playback.pause();
      playback.setLoop(loop);
      playback.seek(step);
      store.select(selection);
      if (playing) playback.play();
    });
  }

  /** Returns whether there was one. */
  take(store: Store): boolean {
    this.ways.get(store)?.();
    return this.ways.delete(store);
  }
}
