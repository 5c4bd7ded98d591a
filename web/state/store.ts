import type { TemplateResult } from "lit";
import { cores } from "../engine/cores.js";
import { run } from "../engine/engine.js";
import { prefersReducedMotion } from "../ui/motion.js";
import { hasStatement } from "../ui/prices.js";
import type { Prepared, Scenario } from "../wasm/doublestar.js";
import type { Change } from "./change.js";
import { channelSelection, findChannel } from "./channels.js";
import type { Recorded } from "./ledger.js";
import { type Mode, modeOf, PLAN, settled } from "./mode.js";
import { type Loop, Playback } from "./playback.js";
import { type Shown, Workspace } from "./workspace.js";

export type { Change } from "./change.js";
export type { Loop } from "./playback.js";
export type { Shown, Status } from "./workspace.js";

/** A payment's or party's index. A channel goes by its parties, as a `ChannelName`. */
export interface Selection {
  kind: "payment" | "channel" | "party";
  index: number;
  peer?: number;
}

export type Theme = "auto" | "light" | "dark";

/** The shell's parts that can be hidden. So can any action, tab or view, by its id. */
export const PARTS = [
  "header",
  "title",
  "network",
  "legend",
  "zoom",
  "toy",
  "sidebar",
  "summary",
  "comparison",
  "hindsight",
  "topology",
  "method",
  "costs",
  "generator",
  "transport",
  "timeline",
  "explanation",
  "tabs",
  "editing",
] as const;

/** What would give away an exercise's answer, or change its question. */
const WITHHELD = ["editing", "export", "experiment", "toy"];

export interface Dialog {
  title: string;
  content: TemplateResult;
  wide?: boolean;
}

/** What the reader did in the picture: the record of one payment, or of none after they dragged a `channel`'s balance. */
export interface HandMove extends Recorded {
  channel?: number;
  /** By `performance.now`. */
  madeAt: number;
}

/** What a lesson shows at a party: a few words, or a disc whose area is a `share` of the largest. */
export interface Pin {
  party: number;
  text?: string;
  share?: number;
}

export interface Layout {
  /** `playground`, or the id of a feature's view. */
  view: string;
  tab: string;
  /** What the guide panel shows, such as a lesson's id. Undefined closes it. */
  guide?: string;
  mode: Mode;
  /** What the Experiment view sweeps. */
  sweep?: string;
  dialog?: Dialog;
  /** The picture shows the last of these, until the clock moves or the plan changes. */
  byHand?: readonly HandMove[];
  pins?: readonly Pin[];
  /** Whether the generator's settings are unfolded. */
  generating?: boolean;
  /** On a page of its own, depth unfolds on demand. An embed shows each part that it has in full. */
  ownPage?: boolean;
  hidden: ReadonlySet<string>;
  theme: Theme;
}

/** Applied together with the scenario's first plan, and not at all if it fails. */
export interface LoadOptions {
  notes?: readonly string[];
  /** 0 by default. */
  step?: number;
  /** By default, playback goes on or stays paused. It never starts for someone who prefers reduced motion. */
  playing?: boolean;
  loop?: Loop;
  selection?: Selection;
  /** Without one, a live run goes on. Any other mode ends, unless this holds it. */
  layout?: Partial<Layout>;
}

/** Where the page starts, and what it offers when a scenario cannot be opened. */
export const DEFAULT_SCENARIO: Scenario = { version: 1, generator: {} };

/**
 * Everything one playground knows. Read its fields and change them only through methods.
 * `Workspace` holds the scenario and plan (`shown`, `status`, `update`, `flip`, `undo`), and `playback` the clock.
 */
export class Store extends Workspace {
  readonly playback = new Playback((change) => this.notify(change));
  selection?: Selection;
  layout: Layout = { view: "playground", tab: "payments", mode: PLAN, hidden: new Set(), theme: "auto" };
  private unforeseen?: { of: Shown; mode: Mode; control: AbortController; played?: Shown };
  private readonly listeners = new Set<(change: Change) => void>();

  constructor() {
    super(run, cores());
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Solves and shows another scenario. It never rejects: it resolves to false if it failed or was superseded. */
  load(source: Prepared | Scenario, options: LoadOptions = {}): Promise<boolean> {
    const { notes = [], step = 0, playing, loop, selection, layout } = options;
    const arrive = (): void => {
      this.playback.setLoop(loop);
      if (playing === false) this.playback.pause();
      this.playback.seek(step);
      if (playing && !prefersReducedMotion()) this.playback.play();
      this.select(selection);
      this.arrange({ mode: layout ? PLAN : modeOf(this.mode.live, undefined, this.mode.routing), ...layout });
    };
    return this.solve(source, { notes, edit: {}, arrive });
  }

  /** Ends all work, for an element that has left its page. The store can be used again. */
  stop(): void {
    if (this.status === "solving") this.cancel();
    this.playback.setVisible(false);
  }

  /** The index of the payment to explain: the selected one, or else the one at the clock. */
  get payment(): number | undefined {
    if (this.selection?.kind === "payment") return this.selection.index;
    return this.playback.step > 0 ? this.playback.step - 1 : undefined;
  }

  /** Selecting a payment also pauses on it. Moving the clock away drops that selection. */
  select(selection: Selection | undefined): void {
    if (selection?.kind === "payment") {
      this.playback.pause();
      this.playback.seek(selection.index + 1);
    }
    this.selection = selection;
    this.notify("selection");
  }

  arrange(patch: Partial<Layout>): void {
    const { shown, layout } = this;
    const mode = settled(patch.mode ?? this.mode, shown?.prepared.settings.exercise?.task, shown?.solution.on_tree);
    this.layout = { ...layout, ...(mode !== layout.mode && { byHand: undefined }), ...patch, mode };
    this.notify("layout");
  }

  openDialog(dialog: Dialog): void {
    this.arrange({ dialog });
  }

  closeDialog(): void {
    this.arrange({ dialog: undefined });
  }

  get mode(): Mode {
    return this.layout.mode;
  }

  /** What is shown, but in mode `first-come` with the record and decisions of that run, once they have come. */
  get played(): Shown | undefined {
    return this.unforeseen?.played ?? this.shown;
  }

  /** Whether it is a page that has just opened on generated payments, and so shows as few figures as it can. */
  get isFresh(): boolean {
    const { generator, story } = this.shown?.prepared.settings ?? {};
    return this.layout.ownPage === true && generator !== undefined && !story && !this.canUndo;
  }

  /** Whether a part, action, tab or view is not hidden. */
  shows(id: string): boolean {
    return !this.layout.hidden.has(id) && !(this.mode.name === "exercise" && WITHHELD.includes(id));
  }

  /**
   * Whether what was worked out for an earlier plan may stay, faded, until its successor comes.
   * So a dragged price does not make the page jump, and no figure stands beside another scenario.
   */
  hasPaymentsOf(earlier: Prepared | undefined): boolean {
    return earlier !== undefined && earlier.traffic === this.shown?.prepared.traffic;
  }

  /** The theme in force. */
  get scheme(): "light" | "dark" {
    if (this.layout.theme !== "auto") return this.layout.theme;
    return matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  }

  protected override notify(change: Change): void {
    const { selection } = this;
    if (change === "step" && selection?.kind === "payment" && selection.index !== this.playback.step - 1) {
      this.select(undefined);
    }
    const { byHand } = this.layout;
    if (byHand && (change === "time" || change === "plan" || this.playback.playing))
      this.arrange({ byHand: undefined });
    const dropped = (change === "plan" || change === "layout") && this.playFirstCome();
    for (const listener of [...this.listeners]) listener(change);
    if (dropped && change === "layout") this.notify("plan");
  }

  /** Keeps `played` in step with the plan and the mode. Returns whether that has changed at once. */
  private playFirstCome(): boolean {
    const { shown, mode, unforeseen: before } = this;
    if (before?.of === shown && before?.mode === mode) return false;
    before?.control.abort();
    this.unforeseen = undefined;
    if (!shown || mode.name !== "first-come") return before !== undefined;
    const [{ prepared, record }, control] = [shown, new AbortController()];
    const now: typeof before = { of: shown, mode, control };
    // The last run stays meanwhile, or the plan's decisions would flash past.
    if (before?.played?.prepared.traffic === prepared.traffic) now.played = before.played;
    this.unforeseen = now;
    const { network, balances, open, cost, interest } = record;
    const all = shown.accepted.map(() => 1);
    run("playOn", [prepared, { network, balances, open, cost }, all, mode.routing === "split"], control).then(
      (result) => {
        now.played = { ...shown, accepted: result.accepted, record: { ...result, network, open, interest } };
        this.notify("plan");
      },
      (error: unknown) => control.signal.aborted || this.fail(error),
    );
    return before?.played !== now.played;
  }

  protected override adopt({ prepared: { settings, traffic }, solution }: Shown, previous: Shown | undefined): void {
    const { selection } = this;
    if (selection && selection.kind !== "payment") {
      const now = (party = -1): number => traffic.names.indexOf(previous?.prepared.traffic.names[party] ?? "");
      const [{ kind }, index] = [selection, now(selection.index)];
      const channel =
        kind === "channel" ? findChannel(solution.network, { index, peer: now(selection.peer) }) : undefined;
      const party = kind === "party" && index >= 0 ? { kind, index } : undefined;
      const kept: Selection | undefined = channel === undefined ? party : channelSelection(solution.network, channel);
      if (kept?.index !== selection.index || kept.peer !== selection.peer) this.select(kept);
    }
    if (hasStatement(solution) && !(previous && hasStatement(previous.solution))) this.arrange({ tab: "statement" });
    if (this.mode.name === "live" && !solution.on_tree) this.arrange({});
    // A game that was under way is no answer to an exercise.
    if (settings.exercise?.task !== previous?.prepared.settings.exercise?.task)
      this.arrange({ mode: this.mode.name === "game" ? PLAN : this.mode });
    this.playback.setLength(traffic.amount.length);
  }
}
