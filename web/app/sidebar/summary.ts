import { html, nothing, type TemplateResult } from "lit";
import { showsAsCarried } from "../../kit/as-carried.js";
import { costHead, costList } from "../../kit/cost-parts.js";
import { againstPlan, extraCost, flipCount } from "../../kit/duel.js";
import type { LazyPanel } from "../../kit/feature.js";
import { hasGivenFunds } from "../../state/channels.js";
import type { Shown, Store } from "../../state/store.js";
import { formatBare, formatCount } from "../../ui/format.js";
import { icons } from "../../ui/icons.js";
import { hasStatement, looksReal } from "../../ui/prices.js";
import { boundScopes, verdict } from "../../ui/verdict.js";
import { lazy } from "../lazy.js";
import { enterRealPrices } from "./costs.js";

const statementLead: LazyPanel = async () => (await import("../../statement/lead.js")).panel;

/** On a page of its own, the proof and the methods wait behind one question. */
export interface Fold {
  isOpen: boolean;
  toggle(isOpen: boolean): void;
  methods: unknown;
}

/** The total and its parts, or else a statement's answer, with the proven bounds folded beneath. */
export function summary(store: Store, shown: Shown, fold?: Fold): TemplateResult {
  const { prepared, record, solution } = shown;
  const { summary } = solution;
  const stated = hasStatement(solution);
  const scopes = boundScopes(summary, hasGivenFunds(prepared.settings));
  const figure = (cost: number) => html`<dd class="number">${formatBare(cost, prepared)}</dd>`;
  const unfinished = html`<p class="small muted">The search was stopped early.
    <button class="link" @click=${() => store.update({})}>Finish it</button></p>`;
  const judged = verdict(record.cost.total, summary, hasGivenFunds(prepared.settings));
  const totalRow = html`<dt><i class="rejection"></i>Fees forgone</dt>${figure(record.cost.rejection)}
    <dt title=${judged}><i></i>Total cost, with fees forgone</dt>${figure(record.cost.total)}`;
  const bounds = html`<dl class="small muted">
    ${stated ? totalRow : nothing}
    <dt><i class="dashed"></i>No plan on ${scopes.this_topology} beats</dt>${figure(summary.bounds.this_topology)}
    <dt><i></i>Nor on ${scopes.any_topology}</dt>${figure(summary.bounds.any_topology)}
  </dl>`;
  const folded = ({ isOpen, toggle, methods }: Fold) =>
    html`<details .open=${isOpen} @toggle=${(event: Event) => toggle((event.target as HTMLDetailsElement).open)}>
      <summary>How close is that to the best? ${icons.right}</summary>
      ${isOpen ? html`<div class="section proof"><p class="verdict">${judged}</p>${bounds}${methods}</div>` : nothing}
    </details>`;
  const plain = html`<details class="bounds" ?hidden=${showsAsCarried(shown)}>
    <summary class="small muted">${stated ? "Total cost, and the least possible" : "How low could it go?"} ${icons.right}</summary>
    ${bounds}
  </details>`;
  return html`<div class="section" role="group" aria-label="Cost">
    ${stated ? lazy(store, statementLead) : total(store, shown, fold ? undefined : judged)}
    ${duel(store, shown)}
    ${!shown.finished && store.status !== "solving" ? unfinished : nothing}
    ${stated ? nothing : costList(shown, !store.isFresh || fold?.isOpen)}
    ${fold ? folded(fold) : plain}
  </div>`;
}

function total(
  store: Store,
  { prepared, record: { cost }, solution: { summary } }: Shown,
  judged?: string,
): TemplateResult {
  const invented = summary.costs_chosen;
  const warning = html`<p class="notice small">These prices are invented to suit the payments, so this is not money.
    ${store.shows("costs") ? html`<button class="link" @click=${() => enterRealPrices(store)}>Enter real prices</button>` : nothing}</p>`;
  const meaning = html`<p class="meaning">What it costs to run this network. Locked money has a price, and so has each payment
    turned away: the plan weighs the two.</p>`;
  return html`${costHead("Total cost", cost.total, prepared, invented)}
    ${judged ? html`<p class="verdict">${judged}</p>` : meaning}
    ${invented && looksReal(prepared) ? warning : nothing}`;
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
