import { css, html, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Shown, Store } from "../state/store.js";
import { formatNumber, partyLabel } from "../ui/format.js";
import { prefersReducedMotion } from "../ui/motion.js";
import type { Cost, PaperFacts } from "../wasm/doublestar.js";

/** Charts place their marks in percent, so that they fit any width while text and strokes keep their size. */
export const chartStyles = css`
  svg.plot { display: block; width: 100%; overflow: visible; }
  .plot svg { overflow: visible; }
  .plot path { vector-effect: non-scaling-stroke; }
  .plot text { fill: var(--ds-muted); font-size: 11.5px; font-variant-numeric: tabular-nums; }
  .key { display: flex; flex-wrap: wrap; gap: 2px 16px; padding: 0; list-style: none; color: var(--ds-muted); font-size: 12px; }
  .key li { display: flex; align-items: center; gap: 6px; }
  .key svg { flex: none; width: 22px; height: 12px; overflow: visible; }
`;

export const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

/** Paths drawn in a square of side 1, stretched over the whole chart. */
export function stretched(paths: unknown): SVGTemplateResult {
  return svg`<svg viewBox="0 0 1 1" preserveAspectRatio="none">${paths}</svg>`;
}

export const paymentNumber = (payment: number): string => `#${formatNumber(payment + 1)}`;

export function channelName({ packed, solution }: Shown, channel: number): string {
  return [channel, solution.parent[channel]].map((party) => partyLabel(packed, party, 16)).join("–");
}

/** What the paper's plan costs with all its reserves locked, as its proofs have it. */
export function costWithReserves({ channels, rejection }: Cost, { provisioned, top_up }: PaperFacts): number {
  return channels + provisioned + top_up + rejection;
}

export function linkButton(text: string, act: () => void): TemplateResult {
  return html`<button type="button" class="link" @click=${act}>${text}</button>`;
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
  tabs?.scrollIntoView({ block: "nearest", behavior: prefersReducedMotion() ? "auto" : "smooth" });
}
