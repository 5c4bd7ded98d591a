import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { inShell, linkButton, scrollTo } from "../../kit/pointers.js";
import type { Shown } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { chartStyles } from "../../ui/charts.js";
import { iconButton } from "../../ui/controls.js";
import { icons } from "../../ui/icons.js";
import { shared } from "../../ui/styles.js";
import { Task } from "../../ui/task.js";
import { controlStyles } from "./controls.js";
import { ending } from "./ending.js";
import { figureStyles } from "./figures.js";
import { guideStyles } from "./guide-styles.js";
import type { Lesson, Telling } from "./lesson.js";
import { reserveChartStyles } from "./reserve-chart.js";
import { CHAPTERS, LESSONS, leaveTour, lessonOf, openLesson } from "./visit.js";

/** A lesson: its idea, something to try, and then what that comes to in the scenario shown. */
class Guide extends StoreElement {
  @state() private told?: { lesson: Lesson; shown: Shown; telling: Telling };
  /** Set once the reader has tried the lesson, or asked to be told. */
  @state() private tried?: { lesson: Lesson; guess?: string };
  /** The last lesson of a chapter, once the reader has finished it. */
  @state() private finished?: Lesson;
  private readonly task = new Task(this);
  private seen?: { lesson?: Lesson; title?: string };

  static override styles = [shared, chartStyles, figureStyles, controlStyles, reserveChartStyles, guideStyles];

  private get lesson(): Lesson | undefined {
    return LESSONS.find(({ id }) => id === this.store.layout.guide);
  }

  /** For the plan shown. */
  private get telling(): Telling | undefined {
    const { told } = this;
    return told && told.lesson === this.lesson && told.shown === this.store.shown ? told.telling : undefined;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.store.layout.pins) this.store.arrange({ pins: undefined });
  }

  protected override willUpdate(): void {
    const { lesson, task } = this;
    const { shown } = this.store;
    if (this.tried?.lesson !== lesson) this.tried = undefined;
    if (this.finished !== lesson) this.finished = undefined;
    if (!lesson || !shown || !this.isConnected) return;
    if (this.telling?.isMetIn?.(this.store)) this.tried ??= { lesson };
    task.follow([lesson, shown], "Working out the numbers", async (signal) => {
      if (!lesson.holds(shown)) return;
      const telling = await lesson.tell(shown, signal);
      if (signal.aborted) return;
      this.told = { lesson, shown, telling };
      if (telling.met) this.tried ??= { lesson };
    });
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("tried") && this.tried) scrollTo(this.renderRoot.querySelector(".finding") ?? undefined);
    const { store, lesson, seen } = this;
    if (!store.shown || !this.isConnected || store.layout.guide === undefined) return;
    const pins = this.telling?.pins?.(store.playback.step);
    if (JSON.stringify(pins) !== JSON.stringify(store.layout.pins)) store.arrange({ pins });
    const { title } = store.shown.prepared.settings;
    this.seen = { lesson, title };
    // Undo can lead to another lesson, and opening any other scenario ends the tour.
    const fitting = seen && seen.title !== title ? lessonOf(store.shown.prepared) : lesson;
    if (!fitting || fitting !== lesson) store.arrange({ guide: fitting?.id });
    // A page that holds an embedded lesson keeps its focus until the reader comes here.
    else if (lesson !== seen?.lesson && (seen || inShell(this, "ds-app")?.matches(":focus-within")))
      this.focusHeading();
  }

  private focusHeading(): void {
    this.renderRoot.querySelector("h2")?.focus({ preventScroll: true });
    // On a phone the picture covers the top of the window, so a lesson starts where the playground does.
    const playground = inShell(this, ".playground");
    if (playground && playground.getBoundingClientRect().top < 0) playground.scrollIntoView();
  }

  protected override render(): unknown {
    const { lesson, store } = this;
    if (!lesson || !store.shown) return nothing;
    const chapter = CHAPTERS.find(({ lessons }) => lessons.includes(lesson)) ?? CHAPTERS[0];
    const [{ lessons }, place] = [chapter, chapter.lessons.indexOf(lesson)];
    const [previous, next] = [LESSONS[LESSONS.indexOf(lesson) - 1], lessons[place + 1]];
    const dot = (
      each: Lesson,
      index: number,
    ) => html`<button class="quiet" aria-current=${each === lesson ? "step" : "false"}
      aria-label="Lesson ${index + 1}: ${each.heading}" title=${each.heading} @click=${() => openLesson(store, each)}></button>`;
    const finish = async (): Promise<void> => {
      this.finished = lesson;
      await this.updateComplete;
      this.focusHeading();
    };
    const taught = html`<div class="idea stack">${lesson.idea}</div>
      ${keyed(lesson, this.body(lesson, store.shown))}
      <div class="row turn">
        <p class="small muted">${lesson.source && `In the paper: ${lesson.source}`}</p>
        ${previous ? html`<button class="quiet" @click=${() => openLesson(store, previous)}>Back</button>` : nothing}
        <button class=${this.tried ? "primary" : ""} @click=${() => (next ? openLesson(store, next) : finish())}>${next ? html`Next ${icons.right}` : "Finish"}</button>
      </div>`;
    return html`<section aria-label="Tour">
      <div class="top">
        <nav aria-label="Lessons">${lessons.map(dot)}</nav>
        <span class="small muted">${place + 1} of ${lessons.length}</span>
        ${iconButton("Leave the tour", icons.close, () => this.leave())}
      </div>
      <h2 tabindex="-1">${this.finished ? "What next?" : lesson.heading}</h2>
      ${this.finished ? ending(store, chapter, () => this.leave()) : taught}
    </section>`;
  }

  /** The last numbers stay, faded, only while newer ones are on their way. */
  private body(lesson: Lesson, shown: Shown): TemplateResult {
    const { store, told, task, tried } = this;
    const current = told?.lesson === lesson && told.shown === shown;
    if (!current && !task.busy && store.status !== "solving") return this.lapse(lesson, shown);
    const telling = told?.lesson === lesson ? told.telling : undefined;
    const mark =
      tried?.guess === telling?.right ? html`<b class="accept">Yes.</b>` : html`<b class="reject">Not so.</b>`;
    const finding = html`<p class="finding" tabindex="-1">${tried?.guess && telling?.right ? mark : nothing}
      ${telling ? telling.finding(store) : "Working out the numbers…"}</p>`;
    return html`${this.challenge(lesson, telling)}
      <div class="told stack awaited" aria-busy=${!current}>
        ${tried ? html`${finding}${telling?.figure?.(store)}` : nothing}
        ${tried && lesson.challenge.guesses ? lesson.controls?.(store) : nothing}
      </div>`;
  }

  private challenge(lesson: Lesson, telling: Telling | undefined): TemplateResult {
    const { store, tried } = this;
    const { prompt, guesses } = lesson.challenge;
    const offer = (guess: string) =>
      html`<button aria-pressed=${guess === tried?.guess} @click=${() => this.tell(lesson, guess)}>${guess}</button>`;
    return html`<div class="challenge stack">
      <p class="prompt">${prompt}</p>
      ${guesses ? html`<div class="row guesses">${guesses.map(offer)}</div>` : lesson.controls?.(store)}
      ${telling?.trial?.(store, () => (this.tried ??= { lesson }))}
      ${tried ? nothing : html`<p class="small">${linkButton("Just tell me", () => this.tell(lesson))}</p>`}
    </div>`;
  }

  private async tell(lesson: Lesson, guess?: string): Promise<void> {
    if (!this.tried) lesson.challenge.solve?.(this.store);
    this.tried = { lesson, guess };
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(".finding")?.focus({ preventScroll: true });
  }

  /** Why there are no numbers, and the way back to them. */
  private lapse(lesson: Lesson, shown: Shown): TemplateResult {
    const { store, task } = this;
    const reset = linkButton("Reset the lesson", () => {
      this.focusHeading();
      void openLesson(store, lesson);
    });
    if (lesson.holds(shown)) return html`${task.status()}<p>${reset}</p>`;
    return html`<p class="notice" role="status">This lesson is about ${lesson.premise}. ${reset}</p>`;
  }

  private leave(): void {
    inShell(this, "ds-header")?.shadowRoot?.querySelector<HTMLElement>(".primary")?.focus();
    leaveTour(this.store);
  }
}

export const panel = definePanel("ds-guide", Guide);
