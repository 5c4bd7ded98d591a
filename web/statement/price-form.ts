import { css, html, nothing } from "lit";
import type { Change, Store } from "../state/store.js";
import { definePanel, StoreElement } from "../state/store-element.js";
import { submitButton } from "../ui/controls.js";
import { displayUnit } from "../ui/format.js";
import type { PriceName } from "../ui/prices.js";
import { takesInterest, tidy, withoutPrices } from "../ui/prices.js";
import { shared } from "../ui/styles.js";
import type { Prepared } from "../wasm/doublestar.js";

interface PriceField {
  name: PriceName;
  label: string;
  /** What is typed is the price times this. */
  scale: number;
  /** Without one, the reader must say. */
  usual?: number;
}

function fieldsOf(prepared: Prepared): PriceField[] {
  const { name, scale } = displayUnit(prepared);
  const unit = name ? `, ${name}` : "";
  const locking: PriceField = takesInterest(prepared)
    ? { name: "interest", label: "Interest on locked funds, % a year", scale: 100, usual: 1 }
    : { name: "capital", label: "Locking funds, % for the whole period", scale: 100 };
  const fees: PriceField[] = [
    { name: "fee_rate", label: "Fee rate, ppm (10,000 is 1%)", scale: 1e6 },
    { name: "fee_base", label: `Fee per payment${unit}`, scale: 1 / scale, usual: 0 },
  ];
  return [
    locking,
    { name: "channel", label: `Opening a channel${unit}`, scale: 1 / scale, usual: 0 },
    ...(prepared.traffic.fee ? [] : fees),
  ];
}

/** Asks for every price at once, so that no invented one is left among the real. */
class PriceForm extends StoreElement {
  protected override watches: readonly Change[] = [];

  static override styles = [
    shared,
    css`
      .fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(220px, 100%), 1fr)); gap: 12px 16px; }
      .end { justify-content: end; }
    `,
  ];

  protected override render(): unknown {
    const prepared = this.store.wanted;
    if (!prepared) return nothing;
    const fields = fieldsOf(prepared);
    return html`<form class="stack">
      <p class="muted">${prepared.traffic.fee ? "Each payment earns its own fee if it is carried." : "A fee is what carrying a payment earns, or what it saves its payer."}</p>
      <div class="fields">
        ${fields.map(
          ({ name, label, usual }) => html`<label class="field"><span>${label}</span>
            <input type="number" name=${name} min="0" step="any" required value=${usual ?? nothing} /></label>`,
        )}
      </div>
      <label class="check"><input type="checkbox" name="connected" ?checked=${prepared.settings.connected === true} />Connect everyone, even at a loss</label>
      <div class="row end">${submitButton("Use these prices", (entered) => this.submit(entered, fields))}</div>
    </form>`;
  }

  private submit(entered: FormData, fields: PriceField[]): void {
    const costs = Object.fromEntries(fields.map(({ name, scale }) => [name, tidy(Number(entered.get(name)) / scale)]));
    const kept = this.store.wanted && withoutPrices(this.store.wanted);
    this.store.closeDialog();
    void this.store.update({ costs: { ...costs, ...kept }, connected: entered.has("connected") });
  }
}

const panel = definePanel("ds-price-form", PriceForm);

export function openPriceForm(store: Store): void {
  store.openDialog({ title: "Real prices", content: panel(store) });
}
