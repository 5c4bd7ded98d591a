import { css, html, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { run } from "../engine/engine.js";
import type { Shown, Store } from "../state/store.js";
import { formatNumber, partyLabel } from "../ui/format.js";
import { prefersReducedMotion } from "../ui/motion.js";
import type { Cost, Method, Packed, PaperFacts, PaperTrace, Rival, Solution, Transaction } from "../wasm/doublestar.js";

/** Charts place their marks in percent, so that they fit any width while text and strokes keep their size. */
export const chartStyles = css`
  svg.plot { display: block; width: 100%; overflow: visible; }
  .plot svg { overflow: visible; }
  .plot path { vector-effect: non-scaling-stroke; }
  .plot text { fill: var(--ds-muted); font-size: 11.5px; font-variant-numeric: tabular-nums; }
  .now { stroke: var(--ds-accent); stroke-width: 1.5; }
  .cross { fill: none; stroke: var(--ds-reject); stroke-width: 2; stroke-linecap: round; }
  path.halo { fill: none; stroke: var(--ds-paper); stroke-width: 4.5; stroke-linecap: round; }
  .key { display: flex; flex-wrap: wrap; gap: 2px 16px; padding: 0; list-style: none; color: var(--ds-muted); font-size: 12px; }
  .key li { display: flex; align-items: center; gap: 6px; }
  .key svg { flex: none; width: 22px; height: 12px; overflow: visible; }
`;

/** The mark of a rejection. */
export const CROSS = "M-3.5-3.5l7 7m0-7-7 7";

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

/** On a star, the most that the paper's method locks, as a multiple of what its LP does. */
export const starGuarantee = (parties: number): number => 1 + (parties - 1) * Math.sqrt(3);

/** Only for a solution that compares the methods. */
export function rival({ solution }: Shown, method: Method): Rival {
  return solution.rivals.find((each) => each.method === method) as Rival;
}

export function wholeTrace(packed: Packed, { parent, shares }: Solution, signal: AbortSignal): Promise<PaperTrace> {
  return run("paper_trace", [packed, parent, shares, 0, shares.length], { signal });
}

/** From "Ana Ben 40, Ben Ana 10". */
export function listed(payments: string): Transaction[] {
  return payments.split(",").map((payment) => {
    const [from, to, amount] = payment.trim().split(" ");
    return { from, to, amount: Number(amount) };
  });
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
