// Building a scenario by hand. Every change is an edit of the store's scenario, so undo and links work as ever.

import { css, html, nothing, type TemplateResult } from "lit";
import { MOST_DRAWN } from "../kit/drawing.js";
import { linkButton } from "../kit/pointers.js";
import { pricesOf, rowsOf, withPrice } from "../kit/price-rows.js";
import { EDITOR, PLAN } from "../state/mode.js";
import { type Change, DEFAULT_SCENARIO, type Shown, type Store } from "../state/store.js";
import { definePanel, StoreElement } from "../state/store-element.js";
import { iconButton, numberField } from "../ui/controls.js";
import { fieldValue } from "../ui/field-value.js";
import { formatCost, formatCount, formatNumber } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { tidy } from "../ui/prices.js";
import { shared } from "../ui/styles.js";
import { sum } from "../ui/sum.js";
import { Task } from "../ui/task.js";
import type { Prepared, Scenario } from "../wasm/doublestar.js";
import "./board.js";
import { openExerciseForm } from "./exercise-form.js";
import { mixingNotice } from "./mixing-price.js";
import { listStyles, paymentList } from "./payment-list.js";

/** At these prices, a payment that nothing pays back is not worth its funds. */
const BLANK: Scenario = { topology: "auto", costs: { channel: 5, capital: 1, fee_rate: 0.6, fee_base: 0 } };

export async function startBlank(store: Store): Promise<void> {
  await store.load(BLANK, { playing: false, layout: { view: "playground", guide: undefined, mode: EDITOR } });
}

function generateInstead(store: Store): void {
  const { title, story } = store.wanted?.settings ?? {};
  void store.load({ ...DEFAULT_SCENARIO, title, story }, { layout: { mode: PLAN, generating: true } });
}

class Editor extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status"];
  private readonly mixing = new Task(this);

  static override styles = [
    shared,
    listStyles,
    css`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px var(--ds-gutter); align-items: start; }
      .top { display: flex; align-items: center; }
      .top button { color: var(--ds-muted); }
      .top input.title, textarea.story { width: 100%; padding: 4px 0; border-width: 0 0 1px; border-style: dashed; border-color: var(--ds-faint); border-radius: 0; background: none; }
      .top input.title { font: 600 21px/1.3 var(--ds-serif); }
      textarea.story { display: block; max-height: 160px; font: 16px/1.4 var(--ds-serif); field-sizing: content; resize: none; }
      .main { gap: 10px; }
      .side { gap: 18px; }
      section { display: grid; gap: 6px; }
      /* Reversed, it starts at its end, where new payments come. */
      .list { display: flex; flex-direction: column-reverse; max-height: 264px; overflow-y: auto; }
      .prices { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
      .prices input { width: 100%; }
      .total { font: 600 26px/1.2 var(--ds-serif); }
      .ways button { flex: 1; }
      @container (width >= 900px) {
        :host { grid-template-columns: minmax(0, 1fr) 350px; }
        .side { align-self: stretch; padding: 6px 0 0 var(--ds-gutter); border-left: 1px solid var(--ds-line); }
      }
    `,
  ];

  protected override render(): unknown {
    const { store } = this;
    const { shown, wanted } = store;
    if (!shown || !wanted) return nothing;
    const { names, amount } = wanted.traffic;
    const crowded = html`<p class="notice">Up to ${MOST_DRAWN} parties can be drawn here, and this scenario has
      ${formatNumber(names.length)}. Its channels and payments can be changed in the playground.</p>`;
    const generate = html`<p class="small muted">Too many to draw? ${linkButton("Generate payments and a network", () => generateInstead(store))}</p>`;
    return html`<div class="stack main">
        ${this.words(wanted)}
        ${names.length > MOST_DRAWN ? crowded : html`<ds-author-board .store=${store}></ds-author-board>`}
        ${amount.length === 0 && store.shows("generator") ? generate : nothing}
      </div>
      <div class="stack side">
        <section><h3>Payments</h3><div class="list"><div>${names.length > MOST_DRAWN ? formatCount(amount.length, "payment") : paymentList(store, wanted)}</div></div></section>
        <section><h3>Prices</h3><div class="prices">${this.prices(shown, wanted)}</div></section>
        ${shown.accepted.length > 0 ? this.outcome(shown) : nothing}
        ${mixingNotice(store, shown, this.mixing)}
        <div class="row ways">
          <button ?disabled=${amount.length === 0} @click=${() => openExerciseForm(store)}>
            ${wanted.settings.exercise ? "Change the exercise" : "Set as an exercise"}</button>
          <button class="primary" @click=${() => store.arrange({ mode: PLAN })}>Done</button>
        </div>
      </div>`;
  }

  private words({ settings }: Prepared): TemplateResult {
    const { store } = this;
    const write = (name: "title" | "story") => (event: Event) =>
      store.update({ [name]: (event.target as HTMLInputElement).value.trim() || undefined });
    return html`<div>
      <div class="top">
        <input class="title" aria-label="Title" placeholder="Give it a title" dir="auto" ${fieldValue(settings.title ?? "")} @change=${write("title")} />
        ${iconButton("Undo", icons.undo, () => store.undo(), store.canUndo)}
        ${iconButton("Redo", icons.redo, () => store.redo(), store.canRedo)}
      </div>
      <textarea class="story" rows="2" aria-label="Story" placeholder="Tell its story: who are these people, and why do they pay?" dir="auto"
        ${fieldValue(settings.story ?? "")} @change=${write("story")}></textarea>
    </div>`;
  }

  private prices({ solution }: Shown, wanted: Prepared): TemplateResult[] {
    const prices = pricesOf(solution.summary, wanted);
    return rowsOf(prices).map(({ name, label, unit, scale }) =>
      numberField(
        unit ? `${label}, ${unit}` : label,
        tidy((prices.costs[name] ?? 0) * scale),
        { min: 0, step: "any" },
        (price = 0) => this.store.update(withPrice(prices, name, tidy(price / scale))),
      ),
    );
  }

  private outcome({ prepared, solution: { summary, accepted } }: Shown): TemplateResult {
    const rejected = accepted.length - sum(accepted);
    return html`<div role="status">
      <h3>The plan’s cost</h3>
      <p><span class="total">${formatCost(summary.cost.total, prepared, summary)}</span>
        <span class="muted">rejecting ${formatNumber(rejected)} of ${formatCount(accepted.length, "payment")}</span></p>
    </div>`;
  }
}

export const panel = definePanel("ds-editor", Editor);
