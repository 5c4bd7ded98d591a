import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { diagramStyles } from "../../kit/diagram.js";
import type { Panel } from "../../kit/feature.js";
import { inShell, linkButton } from "../../kit/pointers.js";
import type { Shown } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { chartStyles } from "../../ui/charts.js";
import { iconButton } from "../../ui/controls.js";
import { define } from "../../ui/define.js";
import { icons } from "../../ui/icons.js";
import { shared } from "../../ui/styles.js";
import { Task } from "../../ui/task.js";
import { controlStyles } from "./controls.js";
import { figureStyles } from "./figures.js";
import type { Lesson, Telling } from "./lesson.js";
import { reserveChartStyles } from "./reserve-chart.js";
import { LESSONS, leaveTour, lessonOf, openLesson } from "./visit.js";

/** A lesson: its idea, and what that comes to in the scenario shown. */
class Guide extends StoreElement {
  @state() private told?: { lesson: Lesson; shown: Shown; telling: Telling };
  private readonly task = new Task(this);
  private seen?: { lesson?: Lesson; title?: string };

  static override styles = [
    shared,
    chartStyles,
    diagramStyles,
    figureStyles,
    controlStyles,
    reserveChartStyles,
    css`
      :host { container-type: inline-size; }
      section { padding: 8px 18px 14px; border: 1px solid var(--ds-line); border-radius: 14px; background: var(--ds-surface); }
      .top { display: flex; align-items: center; justify-content: space-between; margin: 0 -10px -4px -4px; }
      nav { display: flex; gap: 2px; }
      nav button.quiet { width: 28px; min-height: 28px; padding: 0; border-radius: 50%; color: var(--ds-muted); font-size: 12px; }
      nav button.quiet[aria-current="step"] { background: var(--ds-ink) !important; color: var(--ds-paper); }
      h2 { font-size: 23px; line-height: 1.15; outline: none; text-wrap: balance; }
      .idea > p, .finding { font: 16px/1.42 var(--ds-serif); overflow-wrap: anywhere; }
      .finding button { white-space: normal; text-align: left; }
      .here { padding-top: 10px; border-top: 1px solid var(--ds-line); }
      .here h3 { margin-bottom: -9px; color: var(--ds-muted); font-size: 11px; letter-spacing: 0.06em; text-transform: uppercase; }
      .told[aria-busy="true"] { opacity: 0.4; transition: opacity 0s 0.3s; }
      .turn { flex-wrap: nowrap; gap: 4px; margin-top: 4px; }
      .turn p { flex: 1; }
      @media (pointer: coarse) { nav button.quiet { width: 36px; min-height: 36px; } }
      @container (width < 360px) { section { padding-inline: 14px; } }
    `,
  ];

  private get lesson(): Lesson | undefined {
    return LESSONS.find(({ id }) => id === this.store.layout.guide);
  }

  protected override willUpdate(): void {
    const { lesson, task } = this;
    const { shown } = this.store;
    if (!lesson || !shown || !this.isConnected) return;
    task.follow([lesson, shown], "Working out the numbers", async (signal) => {
      if (!lesson.holds(shown)) return;
      const telling = await lesson.tell(shown, signal);
      if (!signal.aborted) this.told = { lesson, shown, telling };
    });
  }

  protected override updated(): void {
    const { store, lesson, seen } = this;
    if (!store.shown || !this.isConnected || store.layout.guide === undefined) return;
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
    this.renderRoot.querySelector(".top")?.scrollIntoView({ block: "nearest" });
  }

  protected override render(): unknown {
    const { lesson, store } = this;
    if (!lesson || !store.shown) return nothing;
    const place = LESSONS.indexOf(lesson);
    const [previous, next] = [LESSONS[place - 1], LESSONS[place + 1]];
    const dot = (
      each: Lesson,
      index: number,
    ) => html`<button class="quiet" aria-current=${each === lesson ? "step" : "false"}
      aria-label="Lesson ${index + 1}: ${each.heading}" title=${each.heading} @click=${() => openLesson(store, each)}>${index + 1}</button>`;
    return html`<section class="stack" aria-label="Tour">
      <div class="top">
        <nav aria-label="Lessons">${LESSONS.map(dot)}</nav>
        ${iconButton("Leave the tour", icons.close, () => this.leave())}
      </div>
      <h2 tabindex="-1">${lesson.heading}</h2>
      <div class="idea stack">${lesson.idea}</div>
      <div class="here stack">
        <h3>In this example</h3>
        ${keyed(lesson, lesson.controls?.(store))}
        ${this.findings(lesson, store.shown)}
      </div>
      <div class="row turn">
        <p class="small muted">In the paper: ${lesson.source}</p>
        ${previous ? html`<button class="quiet" @click=${() => openLesson(store, previous)}>Back</button>` : nothing}
        <button class="primary" @click=${() => (next ? openLesson(store, next) : this.leave())}>${next ? html`Next ${icons.right}` : "Finish"}</button>
      </div>
    </section>`;
  }

  /** The last numbers stay, faded, only while newer ones are on their way. */
  private findings(lesson: Lesson, shown: Shown): TemplateResult {
    const { store, told, task } = this;
    const current = told?.lesson === lesson && told.shown === shown;
    const telling = told?.lesson === lesson ? told.telling : undefined;
    if (current || task.busy || store.status === "solving") {
      return html`<div class="told stack" aria-busy=${!current}>
        <p class="finding">${telling ? telling.finding(store) : "Working out the numbers…"}</p>${telling?.figure?.(store)}
      </div>`;
    }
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

define("ds-guide", Guide);

export const panel: Panel = (store) => html`<ds-guide .store=${store}></ds-guide>`;
