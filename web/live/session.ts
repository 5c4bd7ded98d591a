import type { ReactiveController, ReactiveControllerHost } from "lit";
import { run } from "../engine/engine.js";
import { POLICIES } from "../kit/live.js";
import type { Change, Store } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { Task } from "../ui/task.js";
import type { BuiltIn, Period } from "../wasm/doublestar.js";
import { Frames } from "./frames.js";
import { Ledger } from "./ledger.js";

export interface Played {
  policy: BuiltIn;
  ledger: Ledger;
  frames: Frames;
  /** The periods to offer. */
  choices: Period[];
}

/** A run that accepts less than this share of its payments has hardly a channel to look at. */
const WORTH_WATCHING = 0.2;

function isIdle(ledger: Ledger): boolean {
  const { length } = ledger.accepted;
  return ledger.rejectedCount(length) > (1 - WORTH_WATCHING) * (length - ledger.start);
}

const sessions = new WeakMap<Store, Session>();

/** One playground's live run, worked out for as long as some element shows it. */
export class Session implements ReactiveControllerHost {
  readonly task = new Task(this);
  readonly updateComplete = Promise.resolve(true);
  private latest?: Played;
  private readonly viewers = new Set<ReactiveControllerHost>();
  private unsubscribe?: () => void;

  private constructor(private readonly store: Store) {}

  /** The session of an element's store, which renders the element again as it changes. */
  static join(element: StoreElement): Session {
    const session = sessions.get(element.store) ?? new Session(element.store);
    sessions.set(element.store, session);
    element.addController({ hostConnected: () => session.add(element), hostDisconnected: () => session.drop(element) });
    return session;
  }

  /** The last run of the same payments stays while its successor is on its way. */
  get played(): Played | undefined {
    const { latest, task } = this;
    return (task.done || task.busy) && this.store.hasPaymentsOf(latest?.ledger.prepared) ? latest : undefined;
  }

  /** A link may name a policy that this release does not have. */
  get policy(): BuiltIn {
    const { policy } = this.store.layout.live ?? {};
    return policy && Object.hasOwn(POLICIES, policy) ? policy : "fitted";
  }

  requestUpdate(): void {
    for (const viewer of this.viewers) viewer.requestUpdate();
  }

  addController(_controller: ReactiveController): void {}

  removeController(_controller: ReactiveController): void {}

  private add(viewer: ReactiveControllerHost): void {
    this.viewers.add(viewer);
    this.unsubscribe ??= this.store.subscribe((change) => this.follow(change));
    this.follow("plan");
  }

  private drop(viewer: ReactiveControllerHost): void {
    this.viewers.delete(viewer);
    if (this.viewers.size > 0) return;
    this.unsubscribe?.();
    this.unsubscribe = undefined;
    this.task.hostDisconnected();
  }

  private follow(change: Change): void {
    const { shown, layout } = this.store;
    if (!shown || !layout.live || layout.game) return;
    if (change === "plan" || change === "layout") {
      const [{ prepared }, { period }, { policy, task }] = [shown, layout.live, this];
      task.follow([prepared, period, policy], "Running live", async (signal) => {
        const { choices } = await run("backtestPeriods", [prepared], { signal });
        const report = (fraction: number): void => task.progress(fraction);
        const ledger = new Ledger(prepared, await run("backtestRun", [prepared, period, policy], { signal, report }));
        const { live } = this.store.layout;
        // Generated traffic is there to be watched.
        if (live && !live.policy && prepared.settings.generator && isIdle(ledger))
          return this.store.arrange({ live: { ...live, policy: "last-plan" } });
        this.latest = { policy, ledger, frames: new Frames(ledger), choices };
        this.skipHistory();
      });
    }
    this.skipHistory();
  }

  /** The history is given, not played. */
  private skipHistory(): void {
    const [{ playback }, start] = [this.store, this.played?.ledger.start ?? 0];
    if (playback.time < start && start <= playback.length) playback.seek(start);
  }
}

/** An element that shows some of the live run. */
export class LiveElement extends StoreElement {
  private joined?: Session;

  protected get session(): Session {
    this.joined ??= Session.join(this);
    return this.joined;
  }
}
