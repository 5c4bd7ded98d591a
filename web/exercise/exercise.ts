// The student's view, in place of the playground. Nothing of the solver's answer shows until it is asked for.

import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import { costStyles } from "../kit/cost-parts.js";
import { asTopology, givenChannels, loopRefusal, MOST_DRAWN, toggled } from "../kit/drawing.js";
import type { Panel } from "../kit/feature.js";
import { onRing, plannedBetween } from "../kit/loose-channels.js";
import { describePayment, introduction } from "../kit/sentences.js";
import { labelsOf, ROOMY, type StillContent, still } from "../kit/still.js";
import { usualQuestion } from "../kit/tasks.js";
import type { Pair } from "../state/channels.js";
import { EDITOR } from "../state/mode.js";
import "../network/network-view.js";
import { type Change, type Shown, Store } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { withSettings } from "../state/workspace.js";
import { define } from "../ui/define.js";
import { formatCount } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { Task as Work } from "../ui/task.js";
import type { Checked, Cost, Play, Prepared, Settings, Task } from "../wasm/doublestar.js";
import { costParts } from "./costs.js";
import { openHandIn } from "./hand-in.js";
import { openMarking } from "./marking.js";
import "./payments.js";
import { exerciseStyles } from "./styles.js";
import { bestName, formatMark, hintText, verdictOn } from "./words.js";

/** It stands only while the answer that it is about does. */
interface Feedback {
  prepared: Prepared;
  game?: Play;
  checked: Checked;
  hinted?: boolean;
}

/** It has a store of its own, so that no link, reload or undo can take it for the student's answer. */
interface ShownSolution {
  store: Store;
  /** The answer that it stands in front of. */
  over: Prepared;
  name: string;
}

class Exercise extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status", "step", "playback", "selection", "layout"];
  @state() private feedback?: Feedback;
  /** Channels that do not join everyone yet, which no scenario can hold. They lie over the one that they began from. */
  @state() private unfinished?: { over: Prepared; channels: Pair[] };
  @state() private refusal?: string;
  @state() private solution?: ShownSolution;
  private readonly checking = new Work(this);

  static override styles = [shared, exerciseStyles, costStyles];

  /** What the picture and the list show. */
  private get viewed(): Store {
    return this.solution?.store ?? this.store;
  }

  private get shown(): Shown {
    return this.viewed.shown as Shown;
  }

  private get task(): Task {
    const { mode } = this.store;
    return mode.name === "exercise" ? mode.task : "decisions";
  }

  private get channels(): Pair[] {
    return this.unfinished?.channels ?? givenChannels(this.viewed.wanted ?? this.shown.prepared);
  }

  /** Whether there is a whole answer, and the store shows it. */
  private get answered(): boolean {
    const { viewed: store, task, shown } = this;
    if (task === "live") return store.mode.play?.moves.length === shown.accepted.length;
    const drawn = !this.unfinished && typeof shown.prepared.settings.topology === "object";
    return task === "decisions" || (drawn && store.status === "ready");
  }

  private get cost(): Cost | undefined {
    if (this.task === "live" || !this.answered) return undefined;
    return (this.task === "decisions" ? this.shown.record : this.shown.solution).cost;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.hideSolution();
  }

  protected override willUpdate(): void {
    const { store, task, feedback } = this;
    const { wanted, layout } = store;
    this.setAttribute("task", task);
    if (this.unfinished?.over !== wanted) this.unfinished = undefined;
    if (this.solution && this.solution.over !== wanted) this.hideSolution();
    if (this.viewed.layout.theme !== layout.theme) this.viewed.arrange({ theme: layout.theme });
    if (feedback?.prepared !== wanted || feedback?.game !== store.mode.play || this.unfinished)
      this.feedback = undefined;
  }

  protected override render(): unknown {
    const { store, task, shown } = this;
    if (store.mode.name !== "exercise") return nothing;
    const { title, story, method, exercise } = shown.prepared.settings;
    const titled = store.shows("title");
    const list = html`<ds-exercise-payments .store=${this.viewed} .locked=${this.solution !== undefined} .deciding=${task === "decisions"}
      .decided=${task === "channels" && this.answered} .hinted=${this.hintedPayment}></ds-exercise-payments>
      ${costParts(shown, this.cost, task === "decisions" || method !== "accept-all")}`;
    const picture = { decisions: () => this.network(), channels: () => this.ring(), live: () => html`<slot></slot>` };
    return html`<header>
        ${titled && title ? html`<h2 dir="auto">${title}</h2>` : nothing}
        ${titled && story ? html`<p class="story" dir="auto">${story}</p>` : nothing}
        <p class="question" dir="auto">${exercise?.prompt || usualQuestion(task, shown.prepared.settings)}</p>
        ${task === "live" && exercise?.routing === "single" ? html`<p class="muted">A payment must take one route. It may not be split.</p>` : nothing}
      </header>
      <div>${picture[task]()}</div>
      <div class="answer ${task}" ?hidden=${task === "live" && !this.answered}>${task === "live" ? nothing : list} ${this.checkBar()}</div>
      ${store.shows("new") && store.shows("header") ? this.forLecturers() : nothing}`;
  }

  private get hintedPayment(): number | undefined {
    const hint = this.feedback?.hinted && !this.solution ? this.feedback.checked.hint : undefined;
    return hint?.kind === "flip" ? hint.payment : undefined;
  }

  private network(): TemplateResult {
    const store = this.viewed;
    const { playback, payment } = store;
    const label = playback.playing ? "Pause" : "Play";
    return html`<ds-network plain .store=${store}></ds-network>
      <div class="row playing">
        <button class="play" aria-label=${label} title=${label} @click=${() => playback.toggle()}>${playback.playing ? icons.pause : icons.play}</button>
        <p>${payment === undefined ? introduction(this.shown) : describePayment(this.shown, payment)}</p>
      </div>`;
  }

  private ring(): TemplateResult {
    const { viewed: store, shown, channels, answered, refusal, solution } = this;
    const { names, from, to } = shown.prepared.traffic;
    if (names.length > MOST_DRAWN)
      return html`<p class="notice error">Channels can be drawn among at most ${MOST_DRAWN} parties.</p>`;
    const payment = store.selection?.kind === "payment" ? store.selection.index : undefined;
    const draw = (pair: Pair): void => this.draw(pair);
    const funded = channels.map((ends) => {
      return { ends, balances: answered ? plannedBetween(shown, names[ends[0]], names[ends[1]]) : undefined };
    });
    const content: StillContent = {
      name: "Parties and channels",
      pictured: onRing(shown.prepared, funded),
      figures: answered ? "funds" : undefined,
      paying: payment === undefined ? undefined : [from[payment], to[payment]],
      ...(!solution && { join: draw, remove: draw }),
    };
    const missing = names.length - 1 - channels.length;
    const advice =
      missing > 0
        ? `Press two parties, or drag from one to the other, to draw a channel. Joining everyone takes ${formatCount(missing, "more", "more")}.`
        : `Everyone is joined. ${names.length > ROOMY ? "A wider channel locks more" : "A channel’s figure is what it must lock"}.${solution ? "" : " Remove one to try another."}`;
    return html`${still(store, content)}
      <p class="advice ${refusal ? "reject" : ""}" role="status">${refusal ?? advice}</p>`;
  }

  private draw(pair: Pair): void {
    const { store } = this;
    const over = store.wanted ?? this.shown.prepared;
    this.refusal = loopRefusal(this.channels, pair, labelsOf(over));
    if (this.refusal) return;
    const [channels, { names }] = [toggled(this.channels, pair), over.traffic];
    if (channels.length < names.length - 1) this.unfinished = { over, channels };
    else void store.update({ topology: asTopology(channels, names) });
  }

  private checkBar(): TemplateResult {
    const { store, cost, answered, solution, feedback } = this;
    const total = html`${solution ? "Its cost" : "Your cost"} <b class="total">${cost ? formatMark(cost.total, this.shown.prepared) : "–"}</b>`;
    return html`<div class="check">
      <div class="row bar">
        <p role="status">${this.task === "live" ? "Your game is complete." : total}</p>
        <button class="primary" ?disabled=${!answered || solution !== undefined} @click=${this.check}>Check</button>
        <button ?disabled=${!answered || solution !== undefined} @click=${() => openHandIn(store)}>Hand in</button>
      </div>
      ${this.checking.status()}
      <div aria-live="polite">${solution ? this.aboutSolution(solution) : feedback ? this.verdict(feedback) : nothing}</div>
    </div>`;
  }

  private check(): void {
    const { task } = this;
    const [prepared, game] = [this.store.wanted ?? this.shown.prepared, this.store.mode.play];
    void this.checking.start("Checking", async (signal) => {
      const checked = await run("checkAnswer", [prepared, game], { signal });
      this.feedback = { prepared, game, checked };
      const { cost, best, optimal, excess } = checked;
      // It does not bubble, so it is heard only on the elements whose shadows it is in.
      this.dispatchEvent(new CustomEvent("check", { composed: true, detail: { task, cost, best, optimal, excess } }));
    });
  }

  private verdict(feedback: Feedback): TemplateResult {
    const { checked, hinted, prepared } = feedback;
    const { hint, excess } = checked;
    const hintButton = html`<button class="link" @click=${() => (this.feedback = { ...feedback, hinted: true })}>Give me a hint</button>`;
    // The game has a button of its own for that.
    const solves = excess > 0 && this.task !== "live";
    return html`<div class="feedback notice ${excess > 0 ? "" : "right"}">
      <p>${verdictOn(checked, this.task, prepared)}</p>
      ${hint && hinted ? html`<p>${hintText(hint, prepared)}</p>` : nothing}
      <div class="row" ?hidden=${excess <= 0 || (hinted === true && !solves)}>
        ${hint && !hinted ? hintButton : nothing}
        ${solves ? html`<button class="link" @click=${() => this.showSolution(feedback)}>Show the solution</button>` : nothing}
      </div>
    </div>`;
  }

  private showSolution({ prepared, checked: { solution, optimal } }: Feedback): void {
    const answer = withSettings(prepared, {
      ...(solution.task === "channels" && { topology: solution.topology }),
      ...(solution.task === "decisions" && { flips: solution.rejected.map((payment) => ({ payment, accept: false })) }),
    });
    void this.checking.start("Solving", async (signal) => {
      const store = new Store();
      signal.addEventListener("abort", () => store.stop());
      const solved = await store.load(answer, { layout: { hidden: this.store.layout.hidden } });
      if (!solved) throw new Error(store.error);
      store.subscribe((change) => this.storeChanged(change));
      this.store.playback.pause();
      [this.solution, this.refusal] = [{ store, over: prepared, name: bestName(this.task, optimal) }, undefined];
    });
  }

  private hideSolution(): void {
    this.solution?.store.stop();
    this.solution = undefined;
  }

  private aboutSolution({ name }: ShownSolution): TemplateResult {
    const { store } = this;
    const best: Partial<Settings> =
      this.task === "decisions"
        ? { method: "best", flips: undefined }
        : { topology: this.shown.prepared.settings.topology };
    return html`<div class="feedback notice">
      <p>This is ${name}.</p>
      <div class="row">
        <button class="link" @click=${this.hideSolution}>Back to my answer</button>
        ${store.shows("header") ? html`<button class="link" @click=${() => store.update({ exercise: undefined, ...best })}>See why, in the playground</button>` : nothing}
      </div>
    </div>`;
  }

  private forLecturers(): TemplateResult {
    const { store } = this;
    return html`<footer class="row small muted">For lecturers:
      <button class="link" @click=${() => store.arrange({ mode: EDITOR })}>Copy and change</button>
      <button class="link" @click=${() => openMarking(store)}>Mark answers</button>
    </footer>`;
  }
}

define("ds-exercise", Exercise);

export const panel: Panel = (store, game) => html`<ds-exercise .store=${store}>${game}</ds-exercise>`;
