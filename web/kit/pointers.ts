// Naming a payment or a channel, and taking the reader to another part of the page.

import { html, type TemplateResult } from "lit";
import { endsOf } from "../state/channels.js";
import type { Shown, Store } from "../state/store.js";
import { formatNumber, partyLabel } from "../ui/format.js";
import { prefersReducedMotion } from "../ui/motion.js";

export const paymentNumber = (payment: number): string => `#${formatNumber(payment + 1)}`;

export function channelName({ prepared, solution }: Shown, channel: number): string {
  return endsOf(solution.network, channel)
    .map((party) => partyLabel(prepared, party, 16))
    .join("–");
}

export function linkButton(text: string, act: (button: Element) => void): TemplateResult {
  return html`<button type="button" class="link" @click=${(event: Event) => act(event.currentTarget as Element)}>${text}</button>`;
}

/** An element of the shell, found from inside one of its panels. */
export function inShell(from: Node, selector: string): HTMLElement | undefined {
  const root = from.getRootNode();
  if (!(root instanceof ShadowRoot)) return undefined;
  return root.querySelector<HTMLElement>(selector) ?? inShell(root.host, selector);
}

/** Opens a tab and takes the reader there, since it is often out of sight. */
export function goToTab(from: Node, store: Store, tab: string): void {
  const tabs = inShell(from, "ds-tabs");
  store.arrange({ tab });
  tabs?.shadowRoot?.getElementById(tab)?.focus({ preventScroll: true });
  scrollTo(tabs);
}

export function scrollTo(element: Element | undefined): void {
  element?.scrollIntoView({ block: "nearest", behavior: prefersReducedMotion() ? "auto" : "smooth" });
}
