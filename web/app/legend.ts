import { css, html, nothing, type TemplateResult } from "lit";
import { MOST_PICTURED } from "../network/tree.js";
import type { Shown } from "../state/store.js";
import { icons } from "../ui/icons.js";

export const legendStyles = css`
  .legend { container-type: inline-size; display: flex; flex-wrap: wrap; align-items: center; gap: 0 14px; padding: 0; list-style: none; }
  .legend li { display: flex; align-items: center; gap: 6px; }
  .legend li + li { min-height: 32px; }
  .legend i { flex: none; forced-color-adjust: none; }
  .channel { display: flex; align-items: center; gap: 1px; }
  .channel::before, .channel::after { content: ""; width: 7px; height: 7px; border: 1.5px solid var(--ds-ink); border-radius: 50%; }
  .channel::after { background: var(--ds-ink); }
  .bar { width: 36px; height: 6px; background: linear-gradient(90deg, var(--ds-own) 20px, var(--ds-ink) 0 22px, var(--ds-other) 0); }
  .disc { width: 16px; height: 16px; border-radius: 50%; background: color-mix(in srgb, var(--ds-series-0) 30%, transparent); }
  .unopened { width: 22px; border-top: 1px dashed var(--ds-faint); }
  .coin { width: 11px; height: 11px; border-radius: 50%; background: var(--ds-accept); }
  .cross { display: flex; border-radius: 2px; background: var(--ds-reject); color: var(--ds-paper); }
  .cross svg.icon { width: 12px; height: 12px; stroke-width: 2.2; }
  /* The zoom buttons stand at the end of the first line. */
  @container (460px <= width < 660px) { .legend li:first-child { order: 1; flex-basis: 100%; margin-top: -4px; } }
  /* A payment's own tag tells its fate, so a phone does without those two marks. */
  @container (width < 460px) {
    .legend li:first-child { flex-basis: 100%; min-height: 32px; padding-right: 116px; line-height: 1.2; }
    .legend li.spare { min-height: 0; }
    .legend li.fate { display: none; }
  }
`;

/** What the marks mean. `folded` says that the picture shows discs rather than channels. */
export function legend(shown: Shown, folded: boolean, unopened: boolean, asCarried: boolean): TemplateResult {
  const isExcerpt = shown.record.network.root === undefined && shown.prepared.traffic.names.length > MOST_PICTURED;
  const meaning = asCarried
    ? "Least remote and local balance needed"
    : isExcerpt
      ? "Only some channels, near the payment or the party selected"
      : "A channel: one end’s money in blue, the other’s in amber";
  const channel = html`<i class="channel"><i class="bar"></i></i>${meaning}`;
  return html`<ul class="legend small muted" aria-label="Legend">
    <li>${folded ? html`<i class="disc"></i>A cluster and its size. Press to open it` : channel}</li>
    ${unopened ? html`<li class="spare"><i class="unopened"></i>Not opened</li>` : nothing}
    <li class="fate"><i class="coin"></i>${asCarried ? "A forward" : "Accepted"}</li>
    <li class="fate" ?hidden=${asCarried}><i class="cross">${icons.close}</i>Rejected</li>
  </ul>`;
}
