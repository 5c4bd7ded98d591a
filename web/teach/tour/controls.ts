// What a lesson lets the reader try.
import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { goToTab, inShell, linkButton } from "../../kit/pointers.js";
import type { Store } from "../../state/store.js";
import { type Options, segmented } from "../../ui/controls.js";
import { formatNumber } from "../../ui/format.js";
import type { Costs, Settings } from "../../wasm/doublestar.js";
import type { Explainer } from "../explain/explainer.js";

export const controlStyles = css`
  .slider { display: grid; grid-template-columns: 1fr auto; gap: 2px 8px; font-weight: 500; }
  .slider input { grid-column: span 2; }
`;

/** Decisions made by hand are dropped, so that the reader sees just what was chosen. */
export function choice<K extends "method" | "topology">(
  store: Store,
  name: K,
  label: string,
  options: Options<Settings[K]>,
): TemplateResult {
  const choose = (value: Settings[K]) => void store.update({ [name]: value, flips: undefined });
  return segmented(label, options, store.wanted?.settings[name], choose);
}

export function priceSlider(store: Store, name: keyof Costs, label: string, most: number, step: number): unknown {
  if (!store.shown) return nothing;
  const costs = { ...store.shown.solution.summary.costs, ...store.wanted?.settings.costs };
  const slide = ({ type, target }: Event): void => {
    const patch = { costs: { ...costs, [name]: (target as HTMLInputElement).valueAsNumber }, flips: undefined };
    void store[type === "input" ? "draft" : "update"](patch);
  };
  return html`<label class="slider">${label} <span class="number" aria-hidden="true">${formatNumber(costs[name])}</span>
    <input type="range" max=${most} step=${step} aria-valuetext=${formatNumber(costs[name])}
      .value=${live(String(costs[name]))} @input=${slide} @change=${slide} />
  </label>`;
}

/** On a phone, the reason for the payment is far below the lesson. */
export function showPayment(from: Node, store: Store, index: number): void {
  store.select({ kind: "payment", index });
  inShell(from, "ds-caption")?.shadowRoot?.querySelector<Explainer>("ds-explainer")?.reveal();
}

export function paymentLink(store: Store, text: string, index: number): TemplateResult {
  return linkButton(text, (button) => showPayment(button, store, index));
}

export function tabLink(store: Store, text: string, tab: string): TemplateResult | undefined {
  return store.shows("tabs") && store.shows(tab)
    ? linkButton(text, (button) => goToTab(button, store, tab))
    : undefined;
}
