import { run } from "../engine/engine.js";
import type { Flip, Funding, Prepared, Scenario, Settings, Solution, Stage } from "../wasm/doublestar.js";
import type { Change } from "./change.js";
import { History } from "./history.js";

/** A scenario with its plan. Its fields always belong together, and it is replaced, never changed. */
export interface Shown {
  prepared: Prepared;
  /** As the solver gave it, without flips. */
  solution: Solution;
  /** The solution's decisions with `prepared.settings.flips` laid over them, and their funding. */
  accepted: Uint8Array;
  funding: Funding;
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

/** Up to this many payments, comparing all methods is quick enough for each move of a slider. */
const COMPARED_WHILE_DRAGGING = 1000;
/** Undo keeps whole plans, so it keeps fewer of large ones. */
const UNDO = { most: 50, least: 5, payments: 5_000_000 };

/** The scenario and its plan, with solving and undo. A new request supersedes the old; a failed one changes nothing. */
export abstract class Workspace {
  /** Undefined until the first plan arrives. */
  shown?: Shown;
  status: Status = "solving";
  progress?: { stage: Stage; fraction: number };
  error?: string;
  private readonly history = new History<Shown>();
  private job?: Job;
  private running?: AbortController;
  private drag?: { edit: object; busy: boolean };
  private presented = 0;
  /** Whether a change has been asked for and has no plan yet. Undo then only withdraws it. */
  private awaited = false;

  protected abstract notify(change: Change): void;
  /** Called when `shown` has been replaced, before listeners hear of it. */
  protected abstract adopt(shown: Shown, previous: Shown | undefined): void;

  /** The scenario last asked for: ahead of `shown.prepared` while it is being solved. Controls show this one. */
  get wanted(): Prepared | undefined {
    return this.job?.prepared;
  }

  get canUndo(): boolean {
    return this.history.canUndo || (this.awaited && this.shown !== undefined);
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** Changes settings and plans again. `undefined` removes a setting. For `generator`, use `load`. */
  async update(patch: Partial<Settings>): Promise<boolean> {
    return this.job !== undefined && this.edit(withSettings(this.job.prepared, patch));
  }

  /** Replaces the scenario with an edited one, and keeps the notes and the step. */
  edit(prepared: Prepared, options: Partial<Pick<Job, "notes" | "arrive">> = {}): Promise<boolean> {
    const { notes = this.job?.notes ?? [], arrive = this.job?.arrive } = options;
    return this.solve(prepared, { notes, arrive, edit: this.drag?.edit ?? {} });
  }

  /** Like `update`, for a control being dragged: quick plans, one at a time. Call `release` at the end. */
  async draft(patch: Partial<Settings>): Promise<void> {
    if (!this.job) return;
    if (!this.drag) this.begin({});
    this.drag ??= { edit: {}, busy: false };
    const { drag, running } = this;
    this.job = { ...this.job, prepared: withSettings(this.job.prepared, patch), edit: drag.edit, result: undefined };
    this.notify("status");
    if (drag.busy) return;
    drag.busy = true;
    try {
      for (let job: Job | undefined; job !== this.job && this.drag === drag; ) {
        job = this.job as Job;
        const compare = job.prepared.traffic.amount.length <= COMPARED_WHILE_DRAGGING;
        const solution = await run("solve", [withSettings(job.prepared, { effort: 0 }), compare], running);
        job.result = { solution, finished: false };
        await this.present(job);
      }
    } catch (error) {
      if (!running?.signal.aborted) this.fail(explained(error));
    }
    drag.busy = false;
  }

  /** Ends a drag, if there is one, with a plan at full effort. */
  release(): void {
    if (this.drag) void this.update({});
  }

  /** Reverses one decision by hand. */
  async flip(payment: number): Promise<void> {
    const planned = this.job?.result?.solution.accepted[payment];
    if (planned === undefined) return;
    const flips = this.job?.prepared.settings.flips ?? [];
    const accept = !(flips.find((flip) => flip.payment === payment)?.accept ?? planned === 1);
    const others = flips.filter((flip) => flip.payment !== payment);
    await this.setFlips(accept === (planned === 1) ? others : [...others, { payment, accept }]);
  }

  async setFlips(flips: Flip[]): Promise<void> {
    if (!this.job) return;
    const sorted = flips.length > 0 ? flips.toSorted((a, b) => a.payment - b.payment) : undefined;
    Object.assign(this.job, { prepared: withSettings(this.job.prepared, { flips: sorted }), edit: {} });
    await this.present(this.job).catch((error: unknown) => this.fail(error));
  }

  undo(): void {
    if (this.canUndo) this.settle("ready", this.awaited ? this.shown : this.history.move(-1));
  }

  redo(): void {
    if (this.canRedo) this.settle("ready", this.history.move(1));
  }

  /** Shows an earlier plan again, at once, as a step of undo. */
  restore(shown: Shown): void {
    this.record(shown, {});
    this.settle("ready", shown);
  }

  /** Stops solving and keeps the last plan shown. Also dismisses an error. */
  cancel(): void {
    if (this.shown) this.settle("ready");
    else this.fail("Solving was cancelled.");
  }

  /** Stops solving and shows a message. What was shown stays. */
  fail(error: unknown): void {
    this.settle("error", this.shown, error instanceof Error ? error.message : String(error));
  }

  /** Resolves to whether the request ran to its end: false if it failed, was cancelled or was superseded. */
  protected async solve(source: Prepared | Scenario, request: Omit<Job, "prepared">): Promise<boolean> {
    const { signal } = this.begin(request.edit);
    try {
      const job: Job = {
        ...request,
        prepared: isPrepared(source) ? source : await run("prepare", [source], { signal }),
      };
      signal.throwIfAborted();
      this.job = job;
      this.notify("status");
      const solution = await run("solve", [job.prepared, true], {
        signal,
        report: ({ stage, fraction, solution }) => {
          this.progress = { stage, fraction };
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
      this.setStatus("ready");
      return true;
    } catch (error) {
      if (!signal.aborted) this.fail(explained(error));
      return false;
    }
  }

  private begin(edit: object): AbortController {
    this.abort();
    this.awaited = !this.history.isAt(edit);
    this.running = new AbortController();
    this.setStatus("solving");
    return this.running;
  }

  private abort(): void {
    this.running?.abort();
    this.running = this.drag = undefined;
    this.awaited = false;
    this.presented++;
  }

  private settle(status: Status, shown = this.shown, error?: string): void {
    this.abort();
    this.job = shown && { prepared: shown.prepared, notes: shown.notes, edit: {}, result: shown };
    if (shown && shown !== this.shown) this.show(shown);
    this.setStatus(status, error);
  }

  private setStatus(status: Status, error?: string): void {
    [this.status, this.error, this.progress] = [status, error, undefined];
    this.notify("status");
  }

  private async present(job: Job): Promise<void> {
    if (!job.result) return;
    const turn = ++this.presented;
    const { prepared, notes, edit } = job;
    const { solution, finished } = job.result;
    let { accepted, funding } = solution;
    if (prepared.settings.flips?.length) {
      accepted = accepted.slice();
      for (const { payment, accept } of prepared.settings.flips) accepted[payment] = Number(accept);
      funding = await run("replay", [prepared, solution.parent, accepted]);
      if (turn !== this.presented) return;
    }
    const shown = { prepared, solution, accepted, funding, notes, finished };
    this.record(shown, edit);
    const { arrive } = job;
    job.arrive = undefined;
    this.show(shown, arrive);
  }

  private record(shown: Shown, edit: object): void {
    const affordable = Math.floor(UNDO.payments / shown.accepted.length);
    this.history.record(shown, edit, Math.max(UNDO.least, Math.min(affordable, UNDO.most)));
    this.awaited = false;
  }

  private show(shown: Shown, arrive?: () => void): void {
    const previous = this.shown;
    this.shown = shown;
    this.adopt(shown, previous);
    arrive?.();
    this.notify("plan");
  }
}

/** Bad input explains itself; a crash does not. */
function explained(error: unknown): unknown {
  if (!(error instanceof Error) || error.name === "InputError") return error;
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
