import { css, html, nothing, type TemplateResult } from "lit";
import type { Panel } from "../../features.js";
import { pictureStyles } from "../../study/network-picture.js";
import type { Change } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { iconButton } from "../../ui/controls.js";
import { define } from "../../ui/define.js";
import { icons } from "../../ui/icons.js";
import { shared } from "../../ui/styles.js";
import { chartStyles, goToTab, inShell, linkButton } from "../parts.js";
import { figureStyles } from "./figures.js";
import type { Lesson, Stop } from "./lesson.js";
import { goToStop, LESSONS, leaveTour, lessonOf, openLesson, showsStop, type Told, tell, toldAlready } from "./visit.js";

/** The lesson that belongs to the scenario shown. */
class Guide extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "selection", "layout"];
  private asked?: Lesson;

  static override styles = [
    shared,
    chartStyles,
    pictureStyles,
    figureStyles,
    css`
      :host { container-type: inline-size; }
      section { display: grid; gap: 8px; padding: 10px 12px 12px 18px; border: 1px solid var(--ds-line); border-radius: 14px; background: var(--ds-surface); }
      .top { display: flex; align-items: center; gap: 0 12px; }
      h2 { flex: 1; font-size: 21px; outline: none; }
      nav { display: flex; gap: 2px; }
      nav button.quiet { width: 28px; min-height: 28px; padding: 0; border-radius: 50%; color: var(--ds-muted); font-size: 12px; }
      nav button.quiet[aria-current="step"] { background: var(--ds-accent) !important; color: var(--ds-paper); }
      .body { display: flex; align-items: center; gap: 12px 28px; padding-right: 6px; }
      .words { flex: 1; display: grid; gap: 6px; align-self: start; }
      .prose { max-width: 96ch; font-size: 16px; line-height: 1.42; }
      .figure { flex: 0 0 300px; min-width: 0; }
      .turn { margin-left: auto; }
      .stops button[aria-pressed="true"] { border-color: var(--ds-accent); background: var(--ds-highlight); }
      @container (width < 720px) {
        section { padding: 8px 12px 12px; }
        .body { flex-direction: column; align-items: stretch; padding: 0; }
        .figure { flex: none; max-width: 420px; }
        .top { flex-wrap: wrap; justify-content: space-between; }
        h2 { order: 1; flex-basis: 100%; font-size: 19px; }
        nav button.quiet { width: 34px; min-height: 34px; }
      }
    `,
  ];

  private get lesson(): Lesson | undefined {
    return lessonOf(this.store.shown?.packed);
  }

  /** Undo can lead to another lesson, and opening any other scenario ends the tour. */
  protected override updated(): void {
    const { store, lesson } = this;
    if (!store.shown || !this.isConnected || store.layout.guide === undefined) return;
    if (store.layout.guide !== lesson?.id) store.arrange({ guide: lesson?.id });
    if (!lesson || lesson === this.asked) return;
    this.asked = lesson;
    this.attempt(tell(lesson).then(() => this.requestUpdate()));
    // A page that holds an embedded lesson keeps its focus until the reader comes here.
    if (inShell(this, "ds-app")?.matches(":focus-within")) this.focusHeading();
  }

  private focusHeading(): void {
    this.renderRoot.querySelector("h2")?.focus({ preventScroll: true });
    this.scrollIntoView({ block: "nearest" });
  }

  protected override render(): unknown {
    const { lesson } = this;
    if (!lesson) return nothing;
    const [told, place] = [toldAlready(lesson), LESSONS.indexOf(lesson)];
    const [previous, next] = [LESSONS[place - 1], LESSONS[place + 1]];
    const dot = (each: Lesson, index: number) => html`<button class="quiet" aria-current=${each === lesson ? "step" : "false"}
      aria-label="Lesson ${index + 1}: ${each.heading}" title=${each.heading} @click=${() => this.open(each)}>${index + 1}</button>`;
    return html`<section aria-label="Tour" aria-busy=${!told}>
      <div class="top">
        <h2 tabindex="-1">${lesson.heading}</h2>
        <nav aria-label="Lessons">${LESSONS.map(dot)}</nav>
        ${iconButton("Leave the tour", icons.close, () => this.leave())}
      </div>
      ${told ? this.body(lesson, told) : nothing}
      <div class="row">
        <div class="row stops">${told?.stops.map((stop) => this.stop(told, stop))}</div>
        <div class="row turn">
          ${previous ? html`<button class="quiet" @click=${() => this.open(previous)}>Back</button>` : nothing}
          <button class="primary" @click=${() => (next ? this.open(next) : this.leave())}>${next ? html`Next ${icons.right}` : "Finish"}</button>
        </div>
      </div>
    </section>`;
  }

  private body(lesson: Lesson, told: Told): TemplateResult {
    const { packed = told.packed } = this.store.shown ?? {};
    const intact = [undefined, ...told.stops].some((stop) => showsStop(packed, told, stop));
    const reset = (): void => {
      this.focusHeading();
      this.open(lesson);
    };
    return html`<div class="body">
      <div class="words">
        ${told.paragraphs.map((paragraph) => html`<p class="prose">${paragraph}</p>`)}
        ${intact ? nothing : html`<p class="small muted">These numbers are from before your changes. ${linkButton("Reset the lesson", reset)}</p>`}
      </div>
      ${told.figure ? html`<div class="figure">${told.figure(this.store)}</div>` : nothing}
    </div>`;
  }

  private stop(told: Told, stop: Stop): unknown {
    const { store } = this;
    const { label, tab, view, payment } = stop;
    if (tab) {
      const offered = store.shows("tabs") && store.shows(tab);
      return offered ? html`<button @click=${() => goToTab(this, store, tab)}>${label}</button>` : nothing;
    }
    if (view) {
      const offered = store.shows("header") && store.shows(view);
      return offered ? html`<button @click=${() => store.arrange({ view })}>${label}</button>` : nothing;
    }
    const { shown, selection } = store;
    const there = payment === undefined || (selection?.kind === "payment" && selection.index === payment);
    const pressed = there && shown !== undefined && showsStop(shown.packed, told, stop);
    // A second press takes a stop's settings back.
    const go = () => goToStop(store, told, pressed && stop.settings ? { label, payment } : stop);
    return html`<button aria-pressed=${pressed} @click=${go}>${label}</button>`;
  }

  private open(lesson: Lesson): void {
    this.attempt(openLesson(this.store, lesson));
  }

  private leave(): void {
    inShell(this, "ds-header")?.shadowRoot?.querySelector<HTMLElement>(".start button")?.focus();
    leaveTour(this.store);
  }

  private attempt(work: Promise<void>): void {
    work.catch((error: unknown) => this.store.fail(error));
  }
}

define("ds-guide", Guide);

export const panel: Panel = (store) => html`<ds-guide .store=${store}></ds-guide>`;
