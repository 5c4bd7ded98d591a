// What a lesson lets the reader try.
import { css, type TemplateResult } from "lit";
import { goToTab, linkButton } from "../../kit/pointers.js";
import type { Store } from "../../state/store.js";
import { type Options, segmented } from "../../ui/controls.js";
import type { Topology } from "../../wasm/doublestar.js";

export const controlStyles = css`
  .slider { display: grid; grid-template-columns: 1fr auto; gap: 2px 8px; font-weight: 500; }
  .slider input { grid-column: span 2; background-image: linear-gradient(var(--ds-faint) 0 0); }
  .pay { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px; }
  .pay button { white-space: normal; overflow-wrap: anywhere; }
  .payments { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 4px; }
  .payments button { justify-content: space-between; gap: 4px; min-height: 32px; padding: 2px 8px; font-weight: 400; white-space: normal; overflow-wrap: anywhere; }
  .payments button b { flex: none; }
  .payments button[aria-pressed="true"] { border-color: var(--ds-reject); color: var(--ds-reject); text-decoration: line-through; }
`;

/** Plays one payment in the picture, and stops there. */
export function watch(store: Store, payment: number): void {
  store.select(undefined);
  store.playback.pause();
  store.playback.seek(payment);
  store.playback.forward();
}

export const watchLink = (store: Store, text: string, payment: number): TemplateResult =>
  linkButton(text, () => watch(store, payment));

/** Puts one network or another in the picture. Decisions made by hand are dropped, so that it is seen as planned. */
export function networkChoice(store: Store, options: Options<Topology | undefined>): TemplateResult {
  const { topology } = store.wanted?.settings ?? {};
  const chosen = options.find(([option]) => JSON.stringify(option) === JSON.stringify(topology))?.[0];
  return segmented("Channels", options, chosen, (topology) => void store.update({ topology, flips: undefined }));
}

export function tabLink(store: Store, text: string, tab: string): TemplateResult | undefined {
  return store.shows("tabs") && store.shows(tab)
    ? linkButton(text, (button) => goToTab(button, store, tab))
    : undefined;
}
