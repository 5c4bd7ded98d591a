// What a lesson lets the reader try.
import { css, type TemplateResult } from "lit";
import { goToTab, inShell, linkButton, scrollTo } from "../../kit/pointers.js";
import type { Store } from "../../state/store.js";
import type { Explainer } from "../explain/explainer.js";

export const controlStyles = css`
  .slider { display: grid; grid-template-columns: 1fr auto; gap: 2px 8px; font-weight: 500; }
  .slider input { grid-column: span 2; background-image: linear-gradient(var(--ds-faint) 0 0); }
  .payments { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 4px; }
  .payments button { justify-content: space-between; gap: 4px; min-height: 32px; padding: 2px 8px; font-weight: 400; white-space: normal; overflow-wrap: anywhere; }
  .payments button b { flex: none; }
  .payments button[aria-pressed="true"] { border-color: var(--ds-reject); color: var(--ds-reject); text-decoration: line-through; }
`;

/** Plays the payments from the start, with the picture in view. */
export function watchLink(store: Store, text: string): TemplateResult {
  return linkButton(text, (button) => {
    store.select(undefined);
    store.playback.seek(0);
    store.playback.play();
    scrollTo(inShell(button, ".player"));
  });
}

/** On a phone, the reason for the payment is far below the lesson. */
export function showPayment(from: Node, store: Store, index: number): void {
  store.select({ kind: "payment", index });
  inShell(from, "ds-caption")?.shadowRoot?.querySelector<Explainer>("ds-explainer")?.reveal();
}

export function tabLink(store: Store, text: string, tab: string): TemplateResult | undefined {
  return store.shows("tabs") && store.shows(tab)
    ? linkButton(text, (button) => goToTab(button, store, tab))
    : undefined;
}
