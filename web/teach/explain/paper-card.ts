// One step of the paper's method, drawn from its trace.
import { css, html, nothing, svg, type TemplateResult } from "lit";
import type { Shown } from "../../state/store.js";
import { chartStyles, percent } from "../../ui/charts.js";
import { formatBare, formatPercent } from "../../ui/format.js";
import type { PaperStep, PaperTrace } from "../../wasm/doublestar.js";
import { formatShare, heapNote, pairHeading, reason, VERDICTS } from "./paper-words.js";
import type { Links } from "./reversal.js";
import { transportNote, transportStyles } from "./transport.js";

export { tracePaper } from "../paper-trace.js";

export const paperStyles = css`
  ${chartStyles}
  ${transportStyles}
  .paper {
    display: grid; grid-template-columns: minmax(0, 6fr) minmax(0, 7fr) minmax(0, 7fr); gap: 10px 24px; align-content: start;
    min-height: 124px; margin-top: 6px; padding: 12px 14px;
    border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface);
  }
  .paper h3 { margin-bottom: 6px; overflow-wrap: anywhere; }
  .paper .notice { grid-column: 1 / -1; padding: 6px 10px; background: var(--ds-highlight); }
  .track { fill: var(--ds-line); }
  .held { fill: var(--ds-capacity); }
  .held.short { fill: var(--ds-reject); }
  .added { fill: var(--ds-other); }
  .removed { fill: var(--ds-paper); stroke: var(--ds-capacity); stroke-dasharray: 2 2; }
  .limit { stroke: var(--ds-ink); stroke-dasharray: 3 2; }
  .halo { stroke: var(--ds-surface); stroke-width: 3; }
  .reserves { display: grid; grid-template-columns: auto auto minmax(0, 1fr) auto; align-items: center; gap: 0 7px; font-size: 12px; }
  .reserves .number, .reserves .payee { min-width: 2.2em; }
  .reserves .plot { grid-column: 3; }
  @container (width < 620px) {
    .paper { grid-template-columns: minmax(0, 6fr) minmax(0, 7fr); min-height: 190px; }
    .verdict { grid-column: 1 / -1; }
  }
  @container (width < 440px) {
    .paper { grid-template-columns: minmax(0, 1fr); min-height: 290px; }
  }
`;

type Traced = { batch: PaperTrace; offset: number };

const withinBar = (share: number): number => Math.min(1, Math.max(0, share || 0));

function limit(share: number): unknown {
  const x = percent(share);
  return ["halo", "limit"].map((kind) => svg`<line class=${kind} x1=${x} x2=${x} y2="20" />`);
}

function shareGauge({ lp_share, share }: PaperStep, strong: number): TemplateResult {
  const kept = Math.min(lp_share, share);
  return html`<div>
    <h3>The LP accepts ${formatShare(lp_share)}</h3>
    <svg class="plot" height="36" role="img" aria-label="A share is strong from ${formatPercent(strong)}">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held" y="5" width=${percent(kept)} height="10" />
      <rect class=${share > lp_share ? "added" : "removed"} x=${percent(kept)} y="5" width=${percent(Math.abs(share - lp_share))} height="10" />
      ${limit(strong)}
      <text y="33">weak</text><text x=${percent(strong)} y="33" text-anchor="middle">${formatPercent(strong)}</text>
      <text x="100%" y="33" text-anchor="end">strong</text>
    </svg>
    ${share === lp_share ? nothing : html`<p class="small">After transport: <b>${formatShare(share)}</b></p>`}
  </div>`;
}

/** The two reserves always have the same sum, so one bar shows both. */
function reserves(shown: Shown, step: PaperStep): TemplateResult {
  const { before, after, threshold } = step;
  const total = before[0] + before[1];
  const marks = [threshold / total, 1 - threshold / total].map(withinBar);
  const short = (held: number): string => (held < threshold ? "reject" : "");
  const bar = (
    when: string,
    [payer, payee]: readonly number[],
  ): TemplateResult => html`<span class="muted">${when}</span>
    <span class="number ${short(payer)}">${formatBare(payer, shown.prepared)}</span>
    <svg class="plot" height="20" aria-hidden="true">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held ${payer < threshold ? "short" : ""}" y="5" width=${percent(withinBar(payer / total))} height="10" />
      ${marks.map(limit)}
    </svg>
    <span class="payee ${short(payee)}">${formatBare(payee, shown.prepared)}</span>`;
  return html`<div>
    <h3>${pairHeading(shown, step)}</h3>
    <div class="reserves">
      ${bar("Before", before)}${bar("After", after)}
      <svg class="plot" height="16" role="img" aria-label="Each side’s threshold is ${formatBare(threshold, shown.prepared)}">
        <text x="50%" y="13" text-anchor="middle">threshold ${formatBare(threshold, shown.prepared)} at each end</text>
      </svg>
    </div>
  </div>`;
}

/** Without a trace it only holds its place. Its notes wait for a pause, or the page would jump with each payment. */
export function paperCard(shown: Shown, found: Traced | undefined, paused: boolean, links: Links): TemplateResult {
  const step = found?.batch.steps[found.offset];
  if (!found || !step)
    return html`<div class="paper" aria-busy="true"><p class="muted">The paper’s method, step by step.</p></div>`;
  const heap = paused && heapNote(shown, step, links);
  return html`<section class="paper" aria-label="The paper’s method">
    ${shareGauge(step, found.batch.strong_share)}${reserves(shown, step)}
    <div class="verdict">
      <h3 class=${step.rule === "weak" ? "reject" : "accept"}>${step.undone_at === undefined ? VERDICTS[step.rule] : "Strong: accept, then undo"}</h3>
      <p>${reason(shown, step)}</p>
    </div>
    ${heap ? html`<p class="notice heap"><b>Undo.</b> ${heap}</p>` : nothing}
    ${paused ? transportNote(shown, found.batch, step.payment, links) : nothing}
  </section>`;
}
