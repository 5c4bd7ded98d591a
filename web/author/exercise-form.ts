// Turns the scenario into an exercise, and gives the link for the class.

import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import { copyField } from "../kit/copy-field.js";
import { dialogStyles, LinkDialog, localNotice } from "../kit/dialog-base.js";
import { MOST_DRAWN } from "../kit/drawing.js";
import { TASKS, usualQuestion } from "../kit/tasks.js";
import { lengthWarning } from "../link/length.js";
import { siteOf } from "../link/site.js";
import { hasGivenFunds } from "../state/channels.js";
import type { Change, Shown, Store } from "../state/store.js";
import { definePanel } from "../state/store-element.js";
import { withChannels } from "../state/tree-edits.js";
import { withSettings } from "../state/workspace.js";
import { checkbox, numberField } from "../ui/controls.js";
import { Task as Work } from "../ui/task.js";
import type { Prepared, Task } from "../wasm/doublestar.js";
import { mixingNotice } from "./mixing-price.js";

/** The game's own limit. */
const MOST_PLAYED = 200;
/** A larger tree would make the link long, so it is left to be found again. */
const MOST_FIXED = 100;

const DESCRIPTIONS: Record<Task, string> = {
  decisions: "On these channels, students choose which payments to reject. All start accepted.",
  channels: "Students draw the channels, and the funds are worked out for them.",
  live: "Students fund these channels, then meet each payment without knowing the next.",
};

const FUNDED_LIVE = "On these balances, students route or reject each payment without knowing the next.";

interface Choices {
  task: Task;
  prompt: string;
  acceptsAll: boolean;
  keepsChannels: boolean;
  splits: boolean;
  refillRate?: number;
}

/** The scenario as students first see it, with nothing of an answer left in it. */
function exerciseOf({ prepared, solution }: Shown, choices: Choices): Prepared {
  const { task, prompt, acceptsAll, keepsChannels, splits, refillRate } = choices;
  const isFound = solution.on_tree
    ? prepared.traffic.names.length <= MOST_FIXED
    : prepared.settings.topology === "mesh";
  const routing = task === "live" && !solution.on_tree && !splits ? ("single" as const) : undefined;
  const exercise = { task, prompt: prompt.trim() || undefined, routing };
  const asked = withSettings(isFound ? withChannels(prepared, solution.network) : prepared, {
    exercise,
    flips: undefined,
  });
  if (task === "decisions") return asked;
  if (task === "live") return withSettings(asked, { costs: { ...prepared.settings.costs, refill_rate: refillRate } });
  return withSettings(asked, {
    method: acceptsAll ? "accept-all" : "best",
    ...(!(keepsChannels && solution.on_tree) && { topology: "auto" }),
  });
}

/** So that closing the dialog does not lose a question. */
const drafts = new WeakMap<Prepared["traffic"], Choices>();

function obstacle({ traffic: { names, amount } }: Prepared, task: Task): string | undefined {
  if (task === "live") return amount.length > MOST_PLAYED ? `A game has at most ${MOST_PLAYED} payments.` : undefined;
  const drawable = task === "decisions" || (names.length >= 3 && names.length <= MOST_DRAWN);
  return drawable ? undefined : `This needs from 3 to ${MOST_DRAWN} parties.`;
}

class ExerciseForm extends LinkDialog {
  @state() private choices!: Choices;
  /** Whether the answer that students start from is already the best. */
  @state() private isSolved = false;
  private readonly checking = new Work(this);
  private readonly mixing = new Work(this);

  static override styles = [
    ...dialogStyles,
    css`
      fieldset { display: grid; gap: 6px; margin: 0; padding: 0; border: 0; }
      .task { display: flex; align-items: baseline; gap: 10px; padding: 8px 12px; border: 1px solid var(--ds-line); border-radius: 10px; cursor: pointer; }
      .task:has(:checked) { border-color: var(--ds-accent); background: var(--ds-highlight); }
      .task:has(:disabled) { color: var(--ds-muted); cursor: default; }
      .task b { display: block; }
      .task input { margin: 0; }
      textarea { font: 16px/1.4 var(--ds-serif); resize: vertical; }
      ds-copy-field { --ds-lines: 2; }
      .ways { justify-content: space-between; }
    `,
  ];

  protected override willUpdate(): void {
    if (this.choices) return;
    const { exercise, method, costs } = this.shown.prepared.settings;
    const wasChannels = exercise?.task === "channels";
    this.choose({
      task: exercise?.task ?? "decisions",
      prompt: exercise?.prompt ?? "",
      acceptsAll: !wasChannels || method === "accept-all",
      // The channels may be the lecturer's own answer.
      keepsChannels: false,
      splits: exercise?.routing !== "single",
      refillRate: costs?.refill_rate,
      ...drafts.get(this.shown.prepared.traffic),
    });
  }

  protected override storeChanged(change: Change): void {
    // The last edit may have had no plan yet when this opened.
    if (change === "plan" && this.choices) this.choose({});
  }

  private choose(patch: Partial<Choices>): void {
    this.choices = { ...this.choices, ...patch };
    drafts.set(this.shown.prepared.traffic, this.choices);
    this.link = "";
    this.task.cancel();
    this.checkStart();
    if (obstacle(this.shown.prepared, this.choices.task)) return;
    this.writeLink((signal) => run("writeLink", [exerciseOf(this.shown, this.choices), {}], { signal }));
  }

  private checkStart(): void {
    const [{ shown, choices }, { task, acceptsAll, keepsChannels }] = [this, this.choices];
    this.checking.follow([shown, task, acceptsAll, keepsChannels], "", async (signal) => {
      this.isSolved = false;
      const hasAnswer = task === "decisions" || (task === "channels" && keepsChannels);
      if (hasAnswer)
        this.isSolved = (await run("checkAnswer", [exerciseOf(shown, choices), undefined], { signal })).excess <= 0;
    });
  }

  protected override render(): TemplateResult {
    const { choices, link, store } = this;
    const { prepared } = this.shown;
    const option = (task: Task) => html`<label class="task">
      <input type="radio" name="task" .checked=${task === choices.task} ?disabled=${obstacle(prepared, task) !== undefined} @change=${() => this.choose({ task })} />
      <span><b>${TASKS[task].name}</b> <span class="muted">${obstacle(prepared, task) ?? (task === "live" && hasGivenFunds(prepared.settings) ? FUNDED_LIVE : DESCRIPTIONS[task])}</span></span>
    </label>`;
    const ask = (event: Event): void => this.choose({ prompt: (event.target as HTMLTextAreaElement).value });
    const warning = lengthWarning(link.length);
    const drop = (): void => this.leave(withSettings(prepared, { exercise: undefined }));
    return html`<div class="stack">
      <fieldset aria-label="Task">${(Object.keys(TASKS) as Task[]).map(option)}</fieldset>
      ${this.options()}
      ${this.isSolved ? html`<p class="notice error" role="alert">This is already solved: the answer that students start from is the best found.</p>` : nothing}
      ${choices.task === "decisions" ? mixingNotice(store, this.shown, this.mixing) : nothing}
      <label class="field"><span>Question</span>
        <textarea rows="2" dir="auto" placeholder=${usualQuestion(choices.task, prepared.settings)} .value=${choices.prompt} @input=${ask}></textarea></label>
      ${copyField("Link for the class", "The answer is hidden, not secret: whoever has the link can have it solved. “Mark answers”, in the menu, takes the links that they hand in.", link)}
      ${warning ? html`<p class="notice" role="alert">${warning}</p>` : nothing}
      ${this.failureNotice()} ${localNotice(siteOf(store) ?? "")}
      <div class="row ways">
        <button ?disabled=${!link} @click=${() => this.leave(exerciseOf(this.shown, choices))}>See it as a student</button>
        ${prepared.settings.exercise ? html`<button class="link" @click=${drop}>Make it a plain scenario</button>` : nothing}
      </div>
    </div>`;
  }

  private options(): unknown {
    const { task, acceptsAll, keepsChannels, splits, refillRate } = this.choices;
    const { on_tree } = this.shown.solution;
    if (task === "decisions") return nothing;
    if (task === "live") {
      const [label, placeholder] = on_tree
        ? ["Refilling a channel", "No refills"]
        : ["Rebalancing round a loop", "Free"];
      return html`${on_tree ? nothing : checkbox("A payment may be split over routes", splits, (splits) => this.choose({ splits }))}
        ${numberField(`${label}, per unit`, refillRate, { min: 0, step: "any", placeholder }, (refillRate) => this.choose({ refillRate }))}`;
    }
    return html`<div>
      ${checkbox("Accept every payment (or else the solver decides)", acceptsAll, (acceptsAll) => this.choose({ acceptsAll }))}
      ${on_tree ? checkbox("Start from these channels (or else from none)", keepsChannels, (keepsChannels) => this.choose({ keepsChannels })) : nothing}
    </div>`;
  }

  private leave(prepared: Prepared): void {
    this.store.closeDialog();
    void this.store.load(prepared, { playing: false });
  }
}

const panel = definePanel("ds-exercise-form", ExerciseForm);

export function openExerciseForm(store: Store): void {
  store.openDialog({ title: "Set an exercise", content: panel(store) });
}
