import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { showsAsCarried } from "../../kit/as-carried.js";
import {
  type PriceRow,
  type PricesInForce,
  pricesOf,
  rowsOf,
  typical,
  withConnected,
  withInterestOver,
  withOwnFees,
  withPrice,
} from "../../kit/price-rows.js";
import { sectionStyles } from "../../kit/sidebar-styles.js";
import { hasGivenFunds } from "../../state/channels.js";
import type { Change, Store } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { checkbox, type Options, segmented } from "../../ui/controls.js";
import { define } from "../../ui/define.js";
import { fieldValue } from "../../ui/field-value.js";
import { formatCost, formatExact } from "../../ui/format.js";
import type { PriceName } from "../../ui/prices.js";
import { looksReal, tidy, withoutPrices } from "../../ui/prices.js";
import { shared } from "../../ui/styles.js";

/** A slider has this many notches either side of its anchor, and spans this many powers of ten each way. Its first notch is 0. */
const NOTCHES = 40;
const DECADES = 1.5;
/** Interest reaches farther down, since a node may break even at a thousandth of a percent. */
const INTEREST_DECADES = 4;

const FEES: Options<boolean> = [
  [true, "Their own fees"],
  [false, "One fee rate"],
];

export function enterRealPrices(store: Store): void {
  import("../../statement/price-form.js")
    .then(({ openPriceForm }) => openPriceForm(store))
    .catch((error: unknown) => store.fail(error));
}

/** The prices. Dragging one plans again as it moves. */
class CostControls extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status", "layout"];
  /** From the first drag on, the heading repeats the total, which may have scrolled away. */
  @state() private dragged = false;
  @state() private asked = false;
  /** The price at the middle of each slider. It moves only when a price comes from elsewhere, so the thumb stays under the finger. */
  private readonly sliders = new Map<PriceName, { anchor: number; notch: number; price: number; scale: number }>();

  static override styles = [
    shared,
    sectionStyles,
    css`
      .heading { position: sticky; top: 0; z-index: 1; flex-wrap: nowrap; background: var(--ds-paper); }
      h3 { flex: none; }
      .heading .row { justify-content: end; row-gap: 0; }
      .prices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 4px 36px; }
      .price { display: grid; grid-template-columns: 1fr 84px; align-items: center; }
      .price i { color: var(--ds-muted); font: italic 14px/1 var(--ds-serif); }
      .price input[type="range"] { grid-column: span 2; }
      .price input[type="text"] { min-height: 22px; margin-right: -5px; padding: 0 4px; border-color: transparent; background: none; }
      .price input[type="text"]:is(:hover, :focus) { border-color: var(--ds-line); background: var(--ds-surface); }
    `,
  ];

  protected override render(): unknown {
    const { store } = this;
    const { shown, wanted } = store;
    if (!shown || !wanted) return nothing;
    const prices = pricesOf(shown.solution.summary, wanted);
    const total = formatCost(shown.record.cost.total, shown.prepared, shown.solution.summary);
    const repeats = this.dragged && store.shows("summary") && !showsAsCarried(shown);
    const fees = segmented("Fees", FEES, prices.ownFees, (own) => store.update(withOwnFees(prices, own)));
    const planning = store.mode.name === "plan";
    const connect = (on: boolean) => store.update(withConnected(prices, on));
    const overUse = (on: boolean) => store.update(withInterestOver(prices, on ? "use" : undefined));
    // Real payments need all their prices at hand.
    const isFolded = store.layout.ownPage === true && !this.asked && !looksReal(wanted);
    const rows = rowsOf(prices).filter(({ name }) => !isFolded || name === "fee_rate");
    const more = html`<button class="link small" @click=${this.unfold}>All prices</button>`;
    const connects = planning && !isFolded && !showsAsCarried(shown) && !hasGivenFunds(wanted.settings);
    return html`<div class="section" role="group" aria-label="Prices">
      <div class="heading"><h3>${repeats ? `Total cost ${total}` : isFolded ? "Price" : "Prices"}</h3>${isFolded ? more : this.note(prices)}</div>
      <div class="prices">${repeat(
        rows,
        ({ name }) => name,
        (row) => this.price(prices, row, isFolded),
      )}</div>
      ${wanted.traffic.fee ? fees : nothing}
      ${planning && shown.solution.on_tree && prices.costs.interest !== undefined ? checkbox("Charge a channel only for its own time", prices.costs.interest_over === "use", overUse) : nothing}
      ${connects ? checkbox("Connect everyone, even at a loss", prices.connected, connect) : nothing}
    </div>`;
  }

  private async unfold(): Promise<void> {
    this.asked = true;
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>("[type=range]")?.focus();
  }

  private note({ prepared, invented, ownFees }: PricesInForce): unknown {
    const { store } = this;
    const link = (text: string, act: () => void) => html`<button class="link small" @click=${act}>${text}</button>`;
    const free = (): void => void store.update({ costs: withoutPrices(prepared) });
    const enter = link("Enter real prices", () => enterRealPrices(store));
    if (!looksReal(prepared)) {
      return invented
        ? html`<span class="small muted" title="Scaled so that some payments are worth accepting and some are not">chosen to suit these payments</span>`
        : link("Choose for me", free);
    }
    const set = Object.keys(prepared.settings.costs ?? {}).some((name) => name !== "interest_over");
    const reset = link(invented || ownFees || prepared.traffic.fee ? "Reset" : "Invent prices", free);
    return html`<span class="row">${set ? reset : nothing}${invented ? enter : nothing}</span>`;
  }

  private price(
    prices: PricesInForce,
    { name, label, symbol, unit, scale }: PriceRow,
    isAlone: boolean,
  ): TemplateResult {
    const price = tidy((prices.costs[name] ?? 0) * scale);
    let slider = this.sliders.get(name);
    if (slider?.price !== price || slider.scale !== scale) {
      const anchor = price || typical(prices, name) * scale;
      slider = { anchor, notch: price > 0 ? 0 : -NOTCHES, price, scale };
      this.sliders.set(name, slider);
    }
    const held = slider;
    const patch = (value: number) => withPrice(prices, name, tidy(value / scale));
    const slide = (event: Event): void => {
      held.notch = (event.target as HTMLInputElement).valueAsNumber;
      this.dragged = true;
      const decades = name === "interest" && held.notch < 0 ? INTEREST_DECADES : DECADES;
      const exact = held.anchor * 10 ** ((decades * held.notch) / NOTCHES);
      held.price = held.notch === -NOTCHES ? 0 : held.notch === 0 ? exact : Number(exact.toPrecision(2));
      void this.store.draft(patch(held.price));
    };
    // A drag that ends where it began fires no `change`.
    const release = (): void => this.store.release();
    const type = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      const value = input.value.trim() === "" ? Number.NaN : Number(input.value);
      input.setCustomValidity(value >= 0 && value < Infinity ? "" : "Enter a number from 0 up, such as 0.002 or 1500.");
      if (input.reportValidity()) void this.store.update(patch(value));
    };
    const spoken = unit ? `${label}, ${unit}` : label;
    const field = html`<input type="text" class="number" inputmode="decimal" aria-label="${spoken}, as a number" ${fieldValue(formatExact(price).replaceAll(",", ""))} @change=${type} />`;
    return html`<div class="price">
      <label for=${name}>${label}${unit ? html`<span class="muted">, ${unit}</span>` : isAlone ? nothing : html` <i>${symbol}</i>`}</label>
      ${isAlone ? html`<span class="number" aria-hidden="true">${formatExact(price)}</span>` : field}
      <input type="range" id=${name} aria-label=${spoken} aria-valuetext=${formatExact(price)} min=${-NOTCHES} max=${NOTCHES}
        .value=${live(String(held.notch))} @input=${slide}
        @change=${release} @pointerup=${release} @touchend=${release} @blur=${release} />
    </div>`;
  }
}

define("ds-costs", CostControls);
