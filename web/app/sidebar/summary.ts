import { html, nothing, type TemplateResult } from "lit";
import { showsAsCarried } from "../../kit/as-carried.js";
import { costHead, costRows } from "../../kit/cost-parts.js";
import { againstPlan, extraCost, flipCount } from "../../kit/duel.js";
import type { LazyPanel } from "../../kit/feature.js";
import { lockedIn, openCount } from "../../state/channels.js";
import { ledgerOf } from "../../state/ledger.js";
import type { Shown, Store } from "../../state/store.js";
import { formatAmount, formatBare, formatCount } from "../../ui/format.js";
import { icons } from "../../ui/icons.js";
import { hasStatement, looksReal } from "../../ui/prices.js";
import { boundScopes, verdict } from "../../ui/verdict.js";
import { lazy } from "../lazy.js";
import { enterRealPrices } from "./costs.js";

const statementLead: LazyPanel = async () => (await import("../../statement/lead.js")).panel;

/** The total and its parts, or else a statement's answer, with the proven bounds folded beneath. */
export function summary(store: Store, shown: Shown): TemplateResult {
  const { prepared, record, solution } = shown;
  const { summary } = solution;
  const stated = hasStatement(summary);
  const scopes = boundScopes(summary);
  const figure = (cost: number) => html`<dd class="number">${formatBare(cost, prepared)}</dd>`;
  const unfinished = html`<p class="small muted">The search was stopped early.
    <button class="link" @click=${() => store.update({})}>Finish it</button></p>`;
  const totalRow = html`<dt><i class="rejection"></i>Fees forgone</dt>${figure(record.cost.rejection)}
    <dt title=${verdict(record.cost.total, summary)}><i></i>Total cost, with fees forgone</dt>${figure(record.cost.total)}`;
  return html`<div class="section" role="group" aria-label="Cost">
    ${stated ? lazy(store, statementLead) : total(store, shown)}
    ${duel(store, shown)}
    ${!shown.finished && store.status !== "solving" ? unfinished : nothing}
    ${stated ? nothing : parts(shown)}
    <details class="bounds" ?hidden=${showsAsCarried(shown)}>
      <summary class="small muted">${stated ? "Total cost, and the least possible" : "How low could it go?"} ${icons.right}</summary>
      <dl class="small muted">
        ${stated ? totalRow : nothing}
        <dt><i class="dashed"></i>No plan on ${scopes.this_topology} beats</dt>${figure(summary.bounds.this_topology)}
        <dt><i></i>Nor on ${scopes.any_topology}</dt>${figure(summary.bounds.any_topology)}
      </dl>
    </details>
  </div>`;
}

function total(store: Store, { prepared, record: { cost }, solution: { summary } }: Shown): TemplateResult {
  const invented = summary.costs_chosen;
  const warning = html`<p class="notice small">These prices are invented to suit the payments, so this is not money.
    ${store.shows("costs") ? html`<button class="link" @click=${() => enterRealPrices(store)}>Enter real prices</button>` : nothing}</p>`;
  return html`${costHead("Total cost", cost.total, prepared, invented)}
    <p class="verdict">${verdict(cost.total, summary)}</p>
    ${invented && looksReal(prepared) ? warning : nothing}`;
}

function parts(shown: Shown): TemplateResult {
  const { prepared, record, accepted } = shown;
  const [locked, opened] = [lockedIn(record), openCount(record)];
  const { rejected } = ledgerOf(shown).totalsAt(accepted.length);
  const labels = {
    channels: `Opening ${formatCount(opened, "channel")}`,
    capacity: `Locking ${formatAmount(locked, prepared)}${prepared.settings.unit ? "" : " in them"}`,
    rejection: `Rejecting ${formatCount(rejected, "payment")}`,
  };
  return html`<dl>${costRows(labels, (part) => formatBare(record.cost[part], prepared))}</dl>`;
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
