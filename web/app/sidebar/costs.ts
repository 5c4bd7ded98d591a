import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Change } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { define } from "../../ui/define.js";
import { fieldValue } from "../../ui/field-value.js";
import { formatExact } from "../../ui/format.js";
import { shared } from "../../ui/styles.js";
import type { Costs } from "../../wasm/doublestar.js";
import { sectionStyles } from "./styles.js";

const PRICES: [name: keyof Costs, label: string, symbol: string][] = [
  ["channel", "Opening a channel", "k"],
  ["capital", "Locking one unit", ""],
  ["fee_rate", "Rejecting, per unit", "f"],
  ["fee_base", "Rejecting, per payment", "m"],
];
/** A slider has this many notches either side of its anchor, and spans this many powers of ten each way. Its first notch is 0. */
const NOTCHES = 40;
const DECADES = 1.5;

/** The four prices. Dragging one plans again as it moves. */
class CostControls extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status"];
  /** The price at the middle of each slider. It moves only when a price comes from elsewhere, so the thumb stays under the finger. */
  private readonly sliders = new Map<keyof Costs, { anchor: number; notch: number; price: number }>();

  static override styles = [
    shared,
    sectionStyles,
    css`
      .prices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 4px 36px; margin-top: -4px; }
      .price { display: grid; grid-template-columns: 1fr 84px; align-items: center; }
      .price i { color: var(--ds-muted); font: italic 14px/1 var(--ds-serif); }
      .price input[type="range"] { grid-column: span 2; }
      .price input[type="text"] { min-height: 22px; margin-right: -5px; padding: 0 4px; border-color: transparent; background: none; }
      .price input[type="text"]:is(:hover, :focus) { border-color: var(--ds-line); background: var(--ds-surface); }
    `,
  ];

  private get costs(): Costs | undefined {
    const { shown, wanted } = this.store;
    return shown && { ...shown.solution.summary.costs, ...wanted?.settings.costs };
  }

  protected override render(): unknown {
    const { store, costs } = this;
    if (!costs) return nothing;
    const note = store.shown?.solution.summary.costs_chosen
      ? html`<span class="small muted" title="Scaled so that some payments are worth accepting and some are not">chosen to suit these payments</span>`
      : html`<button class="link small" @click=${() => store.update({ costs: undefined })}>Choose for me</button>`;
    return html`<div class="section" role="group" aria-label="Costs">
      <div class="heading"><h3>Costs</h3>${note}</div>
      <div class="prices">${PRICES.map(([name, label, symbol]) => this.price(costs, name, label, symbol))}</div>
    </div>`;
  }

  private price(costs: Costs, name: keyof Costs, label: string, symbol: string): TemplateResult {
    const price = costs[name];
    let slider = this.sliders.get(name);
    if (slider?.price !== price) {
      slider = { anchor: price || this.typical(costs, name), notch: price > 0 ? 0 : -NOTCHES, price };
      this.sliders.set(name, slider);
    }
    const state = slider;
    // All four are set, since those left out would be scaled along with the one that moves.
    const patch = (value: number) => ({ costs: { ...costs, [name]: value } });
    const slide = (event: Event): void => {
      state.notch = (event.target as HTMLInputElement).valueAsNumber;
      const exact = state.anchor * 10 ** ((DECADES * state.notch) / NOTCHES);
      state.price = state.notch === -NOTCHES ? 0 : state.notch === 0 ? exact : Number(exact.toPrecision(2));
      void this.store.draft(patch(state.price));
    };
    // A drag that ends where it began fires no `change`.
    const release = (): void => this.store.release();
    const type = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      const value = input.value.trim() === "" ? Number.NaN : Number(input.value);
      input.setCustomValidity(value >= 0 && value < Infinity ? "" : "Enter a number from 0 up, such as 0.002 or 1500.");
      if (input.reportValidity()) void this.store.update(patch(value));
    };
    return html`<div class="price">
      <label for=${name}>${label} <i>${symbol}</i></label>
      <input type="text" class="number" inputmode="decimal" aria-label="${label}, as a number" ${fieldValue(formatExact(price).replaceAll(",", ""))} @change=${type} />
      <input type="range" id=${name} aria-label=${label} aria-valuetext=${formatExact(price)} min=${-NOTCHES} max=${NOTCHES}
        .value=${live(String(state.notch))} @input=${slide}
        @change=${release} @pointerup=${release} @touchend=${release} @blur=${release} />
    </div>`;
  }

  /** Where to anchor the slider of a price that is 0. */
  private typical({ capital }: Costs, name: keyof Costs): number {
    const amount = this.store.shown?.packed.traffic.amount ?? new Float64Array();
    const mean = amount.reduce((sum, value) => sum + value, 0) / amount.length || 1;
    return (capital || 1) * { channel: mean / 2, capital: 1, fee_rate: 0.3, fee_base: mean / 10 }[name];
  }
}

define("ds-costs", CostControls);
