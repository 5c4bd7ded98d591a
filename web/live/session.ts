import type { ReactiveController, ReactiveControllerHost } from "lit";
import { run } from "../engine/engine.js";
import { POLICIES } from "../kit/live.js";
import { modeOf } from "../state/mode.js";
import type { Change, Store } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { Task } from "../ui/task.js";
import type { BuiltIn, Period } from "../wasm/doublestar.js";
import { Frames } from "./frames.js";
import { LiveRun } from "./run.js";

export interface Played {
  policy: BuiltIn;
  liveRun: LiveRun;
  frames: Frames;
  /** The periods to offer. */
  choices: Period[];
}

/** A run that accepts less than this share of its payments has hardly a channel to look at. */
const WORTH_WATCHING = 0.2;

function isIdle(liveRun: LiveRun): boolean {
  const { length } = liveRun.accepted;
  return liveRun.totalsAt(length).rejected > (1 - WORTH_WATCHING) * (length - liveRun.start);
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
    return (task.done || task.busy) && this.store.hasPaymentsOf(latest?.liveRun.prepared) ? latest : undefined;
  }

  /** A link may name a policy that this release does not have. */
  get policy(): BuiltIn {
    const { policy } = this.store.mode.live ?? {};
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
    const { shown, mode } = this.store;
    if (!shown || mode.name !== "live") return;
    if (change === "plan" || change === "layout") {
      const [{ prepared }, { period }, { policy, task }] = [shown, mode.live, this];
      task.follow([prepared, period, policy], "Running live", async (signal) => {
        const { choices } = await run("backtestPeriods", [prepared], { signal });
        const backtest = await run("backtestRun", [prepared, period, policy], { signal, report: task.progress });
        const liveRun = new LiveRun(prepared, backtest);
        const { live, play } = this.store.mode;
        // Generated traffic is there to be watched.
        if (live && !live.policy && prepared.settings.generator && isIdle(liveRun))
          return this.store.arrange({ mode: modeOf({ ...live, policy: "last-plan" }, play) });
        this.latest = { policy, liveRun, frames: new Frames(liveRun), choices };
        this.skipHistory();
      });
    }
    this.skipHistory();
  }

  /** The history is given, not played. */
  private skipHistory(): void {
    const [{ playback }, start] = [this.store, this.played?.liveRun.start ?? 0];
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
