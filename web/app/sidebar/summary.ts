import { css, html, nothing, type TemplateResult } from "lit";
import { ledgerOf } from "../../network/ledger.js";
import type { Shown, Store } from "../../state/store.js";
import { formatAmount, formatCount, formatNumber } from "../../ui/format.js";
import { verdict } from "../../ui/verdict.js";
import { againstPlan, extraCost, flipCount } from "../duel.js";

export const summaryStyles = css`
  .total { margin-top: -6px; font: 600 36px/1.15 var(--ds-serif); font-variant-numeric: lining-nums tabular-nums; letter-spacing: -0.01em; overflow-wrap: anywhere; }
  .total small { margin-left: 6px; color: var(--ds-muted); font-size: 17px; font-weight: 400; letter-spacing: 0; }
  .verdict { margin-top: -6px; font: 15px/1.3 var(--ds-serif); text-wrap: balance; }
  dl { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 2px 10px; overflow-wrap: anywhere; }
  dt i { display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; }
  dt .dashed { height: 11px; border-left: 1px dashed var(--ds-ink); border-radius: 0; translate: 4px 1px; }
  .bounds { padding-top: 6px; border-top: 1px solid var(--ds-line); }
  .duel { display: flex; align-items: baseline; justify-content: space-between; gap: 10px; background: var(--ds-highlight); }
`;

/** The total and its parts, beside the proven bounds. */
export function summary(store: Store, shown: Shown): TemplateResult {
  const { packed, funding, solution } = shown;
  const { cost } = funding;
  const { bounds } = solution.summary;
  const locked = funding.own.reduce((sum, own, channel) => sum + own + funding.other[channel], 0);
  const rejected = ledgerOf(shown).rejected.at(-1) ?? 0;
  const parts = [
    ["channels", `Opening ${formatCount(solution.summary.channels.length, "channel")}`],
    ["capacity", `Locking ${formatAmount(locked, packed)}${packed.settings.unit ? "" : " in them"}`],
    ["rejection", `Rejecting ${formatCount(rejected, "payment")}`],
  ] as const;
  const unfinished = html`<p class="small muted">The search was stopped early.
    <button class="link" @click=${() => store.update({})}>Finish it</button></p>`;
  return html`<div class="section" role="group" aria-label="Cost">
    <h3>Total cost</h3>
    <p class="total">${formatNumber(cost.total)}<small>${packed.settings.unit}</small></p>
    <p class="verdict">${verdict(cost.total, solution.summary)}</p>
    ${duel(store, shown)}
    ${!shown.finished && store.status !== "solving" ? unfinished : nothing}
    <dl>
      ${parts.map(([part, label]) => html`<dt><i class=${part}></i>${label}</dt><dd class="number">${formatNumber(cost[part])}</dd>`)}
    </dl>
    <dl class="bounds small muted">
      <dt><i class="dashed"></i>No plan on these channels beats</dt><dd class="number">${formatNumber(bounds.this_topology)}</dd>
      <dt><i></i>No plan on any network beats</dt><dd class="number">${formatNumber(bounds.any_topology)}</dd>
    </dl>
  </div>`;
}

function duel(store: Store, shown: Shown): unknown {
  const flips = flipCount(shown);
  if (flips === 0) return nothing;
  return html`<p class="duel notice">
    <span>
      ${extraCost(shown, "total") < 0 ? "You beat it! " : ""}With ${formatCount(flips, "decision")} flipped you pay
      ${againstPlan(shown)}.
    </span>
    ${store.shows("editing") ? html`<button class="link" @click=${() => store.setFlips([])}>Reset</button>` : nothing}
  </p>`;
}
