import { workersFor } from "../engine/cores.js";
import type { Engine } from "../engine/engine.js";
import { mayHaveLoops, solveInParts, solveOnLoops } from "../engine/solve-parts.js";
import { messageOf, plainText } from "../ui/plain-text.js";
import type { Flip, Prepared, RunRecord, Scenario, Settings, Solution, Stage } from "../wasm/doublestar.js";
import type { Change } from "./change.js";
import { History } from "./history.js";
import { isBeyondFunds } from "./ledger.js";
import { withPricesOf } from "./pinned-prices.js";

/** A scenario with its plan. Its fields always belong together, and it is replaced, never changed. */
export interface Shown {
  prepared: Prepared;
  /** As the solver gave it, without flips. */
  solution: Solution;
  /** The solution's decisions with `prepared.settings.flips` laid over them as far as funds allow, and the record of those. */
  accepted: Uint8Array;
  record: RunRecord;
  /** What the reader dropped, reordered or assumed. */
  notes: readonly string[];
  /** False for a first plan that the solver has not finished improving. */
  finished: boolean;
}

export type Status = "solving" | "ready" | "error";

/** One request to plan. */
interface Job {
  prepared: Prepared;
  notes: readonly string[];
  /** Results under one token are one step of undo. */
  edit: object;
  /** Runs once, as its first plan is shown. */
  arrive?: () => void;
  result?: { solution: Solution; finished: boolean };
}

interface Progress {
  stage: Stage;
  fraction: number;
}

/**
 * - `empty`: nothing has been asked for yet
 * - `preparing`: a new scenario is being checked, and the job is still the one before
 * - `solving`: the job is being planned at full effort, and each better plan is shown
 * - `dragging`: each move of a control replaces the job, and is planned quickly unless another is (`busy`)
 * - `ready`, `failed`: the job is the plan shown, if there is one
 *
 * Leaving a state aborts its `control`.
 */
type State =
  | { name: "empty"; job?: undefined }
  | { name: "preparing"; job?: Job; control: AbortController }
  | { name: "solving"; job: Job; control: AbortController; progress?: Progress }
  | { name: "dragging"; job: Job; control: AbortController; edit: object; busy: boolean }
  | { name: "ready"; job: Job }
  | { name: "failed"; job?: Job; error: string };

type In<Name extends State["name"]> = Extract<State, { name: Name }>;

/** Up to this many payments, comparing all methods is quick enough for each move of a slider. */
const COMPARED_WHILE_DRAGGING = 1000;
/** Undo keeps whole plans, so it keeps fewer of large ones. */
const UNDO = { most: 50, least: 5, payments: 5_000_000 };

/** The scenario and its plan, with solving and undo. A new request supersedes the old; a failed one changes nothing. */
export abstract class Workspace {
  /** Undefined until the first plan arrives. */
  shown?: Shown;
  private state: State = { name: "empty" };
  private readonly history = new History<Shown>();
  /** Counts the plans set out to be shown, so that a slow replay gives way to whatever came after it. */
  private turn = 0;

  constructor(
    private readonly run: Engine,
    private readonly cores = 1,
  ) {}

  protected abstract notify(change: Change): void;
  /** Called when `shown` has been replaced, before listeners hear of it. */
  protected abstract adopt(shown: Shown, previous: Shown | undefined): void;

  get status(): Status {
    const { name } = this.state;
    return name === "ready" ? "ready" : name === "failed" ? "error" : "solving";
  }

  get progress(): Progress | undefined {
    return this.state.name === "solving" ? this.state.progress : undefined;
  }

  get error(): string | undefined {
    return this.state.name === "failed" ? this.state.error : undefined;
  }

  /** The scenario last asked for: ahead of `shown.prepared` while it is being solved. Controls show this one. */
  get wanted(): Prepared | undefined {
    return this.state.job?.prepared;
  }

  get canUndo(): boolean {
    return this.history.canUndo || (this.awaited && this.shown !== undefined);
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** Changes settings and plans again. `undefined` removes a setting. For `generator`, use `load`. */
  async update(patch: Partial<Settings>): Promise<boolean> {
    return this.wanted !== undefined && this.edit(withSettings(this.wanted, patch));
  }

  /** Replaces the scenario with an edited one, and keeps the notes, the step and the prices. */
  edit(prepared: Prepared, options: Partial<Pick<Job, "notes" | "arrive">> = {}): Promise<boolean> {
    const { state, shown } = this;
    const { notes = state.job?.notes ?? [], arrive = state.job?.arrive } = options;
    const otherPayments = shown?.accepted.length && prepared.traffic !== state.job?.prepared.traffic;
    return this.solve(otherPayments ? withPricesOf(shown.solution.summary, prepared) : prepared, {
      notes,
      arrive,
      edit: state.name === "dragging" ? state.edit : {},
    });
  }

  /** Like `update`, for a control being dragged: quick plans, one at a time. Call `release` at the end. */
  async draft(patch: Partial<Settings>): Promise<void> {
    const { state } = this;
    if (!state.job) return;
    const edit = state.name === "dragging" ? state.edit : {};
    const job = { ...state.job, prepared: withSettings(state.job.prepared, patch), edit, result: undefined };
    if (state.name !== "dragging") {
      return this.follow(this.enter({ name: "dragging", job, control: new AbortController(), edit, busy: false }));
    }
    state.job = job;
    this.notify("status");
    if (!state.busy) await this.follow(state);
  }

  /** Ends a drag, if there is one, with a plan at full effort. */
  release(): void {
    if (this.state.name === "dragging") void this.update({});
  }

  /** Reverses one decision by hand, unless the payment cannot be carried. */
  async flip(payment: number): Promise<void> {
    const { job } = this.state;
    const planned = job?.result && unflipped(job.prepared, job.result.solution)[payment];
    if (planned === undefined) return;
    const flips = job?.prepared.settings.flips ?? [];
    const accept = !(flips.find((flip) => flip.payment === payment)?.accept ?? planned === 1);
    if (accept && planned === 0 && this.shown && isBeyondFunds(this.shown, payment))
      return this.fail(`Payment ${payment + 1} cannot be accepted: the channels that are given do not carry it.`);
    const others = flips.filter((flip) => flip.payment !== payment);
    await this.setFlips(accept === (planned === 1) ? others : [...others, { payment, accept }]);
  }

  async setFlips(flips: Flip[]): Promise<void> {
    const { job } = this.state;
    if (!job) return;
    const sorted = flips.length > 0 ? flips.toSorted((a, b) => a.payment - b.payment) : undefined;
    Object.assign(job, { prepared: withSettings(job.prepared, { flips: sorted }), edit: {} });
    await this.present(job).catch((error: unknown) => this.fail(error));
  }

  undo(): void {
    if (this.canUndo) this.returnTo(this.awaited ? this.shown : this.history.move(-1));
  }

  redo(): void {
    if (this.canRedo) this.returnTo(this.history.move(1));
  }

  /** Shows an earlier plan again, at once, as a step of undo. */
  restore(shown: Shown): void {
    this.remember(shown, {});
    this.returnTo(shown);
  }

  /** Stops solving and keeps the last plan shown. Also dismisses an error. */
  cancel(): void {
    if (this.shown) this.returnTo(this.shown);
    else this.fail("Solving was cancelled.");
  }

  /** Stops solving and shows a message. What was shown stays. */
  fail(error: unknown): void {
    const job = this.shown && jobOf(this.shown);
    this.enter({ name: "failed", job, error: plainText(messageOf(error)) });
  }

  /** Resolves to whether the request ran to its end: false if it failed, was cancelled or was superseded. */
  protected async solve(source: Prepared | Scenario, request: Omit<Job, "prepared">): Promise<boolean> {
    const prepared = isPrepared(source) ? source : await this.prepare(source);
    if (!prepared) return false;
    const job: Job = { ...request, prepared };
    const solving = this.enter<In<"solving">>({ name: "solving", job, control: new AbortController() });
    const { signal } = solving.control;
    try {
      const workers = workersFor(prepared.traffic.amount.length, this.cores);
      const solution = await solveInParts(this.run, prepared, workers, {
        signal,
        report: ({ stage, fraction, solution }) => {
          solving.progress = { stage, fraction };
          this.notify("status");
          if (!solution) return;
          job.result = { solution, finished: false };
          // The last plan is presented below, where a failure is reported.
          this.present(job).catch(() => {});
        },
      });
      job.result = { solution, finished: true };
      await this.present(job);
      signal.throwIfAborted();
      // Not `enter`, which would drop a flip that is being replayed.
      this.state = { name: "ready", job };
      this.notify("status");
      return true;
    } catch (error) {
      if (!signal.aborted) this.fail(explained(error));
      return false;
    }
  }

  /** Undefined if it failed, was cancelled or was superseded. */
  private async prepare(scenario: Scenario): Promise<Prepared | undefined> {
    const { signal } = this.enter({ name: "preparing", job: this.state.job, control: new AbortController() }).control;
    try {
      const prepared = await this.run("prepare", [scenario], { signal });
      return signal.aborted ? undefined : prepared;
    } catch (error) {
      if (!signal.aborted) this.fail(explained(error));
      return undefined;
    }
  }

  /** Plans a drag's latest move, until no newer one has come meanwhile. */
  private async follow(drag: In<"dragging">): Promise<void> {
    const { signal } = drag.control;
    drag.busy = true;
    try {
      for (let job: Job | undefined; job !== drag.job && !signal.aborted; ) {
        job = drag.job;
        job.result = { solution: await this.quickPlan(job.prepared, signal), finished: false };
        await this.present(job);
      }
    } catch (error) {
      if (!signal.aborted) this.fail(explained(error));
    }
    drag.busy = false;
  }

  /** Starts from the plan shown, unless that is for other payments or other channels. */
  private quickPlan(prepared: Prepared, signal: AbortSignal): Promise<Solution> {
    const [{ shown }, quick] = [this, withSettings(prepared, { effort: 0 })];
    const compare = prepared.traffic.amount.length <= COMPARED_WHILE_DRAGGING;
    if (mayHaveLoops(prepared)) return solveOnLoops(this.run, quick, false, { signal });
    if (!shown || !sharesTree(shown.prepared, prepared)) return this.run("solve", [quick, compare], { signal });
    return this.run("redraft", [quick, shown.solution.network, shown.solution.accepted, compare], { signal });
  }

  /** Whether a change has been asked for and has no plan yet. Undo then only withdraws it. */
  private get awaited(): boolean {
    const { state } = this;
    if (state.name === "preparing") return true;
    return (state.name === "solving" || state.name === "dragging") && !this.history.isAt(state.job.edit);
  }

  /** Ends all work of the state before. */
  private enter<Next extends State>(next: Next, shown = this.shown): Next {
    if ("control" in this.state) this.state.control.abort();
    this.turn++;
    this.state = next;
    if (shown && shown !== this.shown) this.show(shown);
    this.notify("status");
    return next;
  }

  private returnTo(shown: Shown | undefined): void {
    if (shown) this.enter({ name: "ready", job: jobOf(shown) }, shown);
  }

  private async present(job: Job): Promise<void> {
    if (!job.result) return;
    const turn = ++this.turn;
    const { prepared, notes, edit } = job;
    const { solution, finished } = job.result;
    const { flips = [] } = prepared.settings;
    let [accepted, record]: [Uint8Array, RunRecord] = [unflipped(prepared, solution), solution];
    if (flips.length > 0 || accepted !== solution.accepted) {
      accepted = accepted.slice();
      for (const { payment, accept } of flips) accepted[payment] = Number(accept);
      record = await this.run(solution.on_tree ? "replay" : "replayOnLoops", [prepared, solution.network, accepted]);
      if (!solution.on_tree) accepted = record.accepted;
      if (turn !== this.turn) return;
    }
    const shown = { prepared, solution, accepted, record, notes, finished };
    this.remember(shown, edit);
    const { arrive } = job;
    job.arrive = undefined;
    this.show(shown, arrive);
  }

  private remember(shown: Shown, edit: object): void {
    const affordable = Math.floor(UNDO.payments / shown.accepted.length);
    this.history.add(shown, edit, Math.max(UNDO.least, Math.min(affordable, UNDO.most)));
  }

  private show(shown: Shown, arrive?: () => void): void {
    const previous = this.shown;
    this.shown = shown;
    this.adopt(shown, previous);
    arrive?.();
    this.notify("plan");
  }
}

/** A student who is asked for the decisions starts from accepting everything, not from the answer. */
function unflipped({ settings }: Prepared, { accepted }: Solution): Uint8Array {
  return settings.exercise?.task === "decisions" ? accepted.map(() => 1) : accepted;
}

function jobOf(shown: Shown): Job {
  return { prepared: shown.prepared, notes: shown.notes, edit: {}, result: shown };
}

function sharesTree(a: Prepared, b: Prepared): boolean {
  const settings = ["topology", "clusters", "depth", "centre"] as const;
  return a.traffic === b.traffic && settings.every((name) => a.settings[name] === b.settings[name]);
}

/** Bad input explains itself; a crash does not. */
function explained(error: unknown): unknown {
  if (!(error instanceof Error) || error.name === "InputError") return error;
  if (error.name === "MemoryError") return `${error.message} The scenario is unchanged.`;
  return `The solver stopped unexpectedly (${error.message}). The scenario is unchanged, and you can try again.`;
}

function isPrepared(source: Prepared | Scenario): source is Prepared {
  return (source as Prepared | null)?.traffic?.amount instanceof Float64Array;
}

/** A copy with some settings changed, and those set to `undefined` removed. */
export function withSettings(prepared: Prepared, patch: Partial<Settings>): Prepared {
  const entries = Object.entries({ ...prepared.settings, ...patch }).filter(([, value]) => value !== undefined);
  return { settings: Object.fromEntries(entries), traffic: prepared.traffic };
}
