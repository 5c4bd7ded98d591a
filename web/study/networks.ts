import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import { costRows, costStyles, stackedBar } from "../kit/cost-parts.js";
import { toggled } from "../kit/drawing.js";
import { asTree, numbered, onRing } from "../kit/loose-channels.js";
import { type StillContent, still } from "../kit/still.js";
import { treeOf } from "../network/tree.js";
import type { Pair } from "../state/channels.js";
import { definePanel, StoreElement } from "../state/store-element.js";
import { numberField } from "../ui/controls.js";
import {
  displayUnit,
  formatAmount,
  formatBare,
  formatCost,
  formatCount,
  formatNumber,
  formatRatio,
  fromDisplayUnit,
  looksLikeMoney,
} from "../ui/format.js";
import { shared } from "../ui/styles.js";
import { namedCapacity } from "../ui/sum.js";
import { Task } from "../ui/task.js";
import type { FundedNetwork, NetworkComparison, Prepared } from "../wasm/doublestar.js";
import { studyStyles } from "./parts.js";
import { otherRules } from "./words.js";

interface Result {
  whole: Prepared;
  /** The part of the scenario that fits the LP. */
  prepared: Prepared;
  comparison: NetworkComparison;
  /** The parties round the ring, with each cluster together. */
  order: number[];
}

const MOST_PARTIES = 24;

function ring(order: readonly number[]): Pair[] {
  const pairs = order.map((party, at): Pair => [party, order[(at + 1) % order.length]]);
  return order.length > 2 ? pairs : pairs.slice(1);
}

/** The complete graph, the star, the double star and a graph of the reader's own, each funded to accept everything. */
class NetworksTab extends StoreElement {
  protected override watches = ["plan", "status"] as const;
  @state() private result?: Result;
  @state() private parties = MOST_PARTIES;
  @state() private pairs: readonly Pair[] = [];
  @state() private own?: FundedNetwork;
  private readonly comparing = new Task(this);
  private readonly funding = new Task(this);

  static override styles = [
    shared,
    studyStyles,
    costStyles,
    css`
      .cards { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 12px; }
      .card { gap: 6px; padding: 12px; }
      .card > .row { min-height: 22px; }
      ds-still { --ds-network-height: 240px; }
      .card dl > :nth-last-child(-n + 2) { font-weight: 600; }
      .badge { padding: 0 8px; border-radius: 9px; background: var(--ds-highlight); color: var(--ds-accent); font-size: 12px; }
      .top { align-items: end; gap: 12px 24px; }
      .field, .field input { width: 120px; }
      @container (width < 900px) { .cards { grid-template-columns: repeat(2, minmax(0, 1fr)); } }
      @container (width < 480px) { .cards { grid-template-columns: minmax(0, 1fr); } }
    `,
  ];

  protected override willUpdate(): void {
    const { shown, status } = this.store;
    if (!shown || status === "solving" || !this.isConnected) return;
    const whole = shown.prepared;
    const { centre, clusters } = whole.settings;
    const { channel, capital } = shown.solution.summary.costs;
    const inputs = [whole.traffic, channel, capital, centre, clusters, this.parties];
    this.comparing.follow(inputs, "Solving the LP on the complete graph", (signal) => this.compare(whole, signal));
    const { result, pairs } = this;
    if (!result) return;
    this.funding.follow([result, pairs], "Solving the LP", async (signal) => {
      const { names } = result.prepared.traffic;
      this.own = await run("fundNetwork", [result.prepared, pairs.map(([a, b]) => [names[a], names[b]] as const)], {
        signal,
      });
    });
  }

  private async compare(whole: Prepared, signal: AbortSignal): Promise<void> {
    const prepared = await run("networkExcerpt", [whole, this.parties], { signal });
    const comparison = await run("compareNetworks", [prepared], { signal });
    const tree = treeOf(asTree(prepared, numbered(prepared, comparison.double_star.channels)));
    const order = tree.hubs.flatMap((hub) => [hub, ...tree.leaves(hub)]);
    if (JSON.stringify(this.result?.prepared.traffic.names) !== JSON.stringify(prepared.traffic.names))
      [this.pairs, this.own] = [ring(order), undefined];
    if (!this.store.hasPaymentsOf(this.result?.whole)) this.own = undefined;
    this.result = { whole, prepared, comparison, order };
  }

  protected override render(): TemplateResult {
    const { result, comparing, funding, store } = this;
    const solving = store.status === "solving";
    const cards = (result: Result) =>
      solving || comparing.busy || comparing.done
        ? html`<div class="cards ${solving || comparing.busy ? "stale" : ""}">${this.cards(result)}</div>`
        : nothing;
    return html`<div class="stack" aria-busy=${solving || comparing.busy || funding.busy}>
      ${result && store.hasPaymentsOf(result.whole) ? html`${this.introduction(result)}${cards(result)}` : nothing}
      ${comparing.status()}
    </div>`;
  }

  private introduction({ whole, prepared, comparison: { costs, break_even } }: Result): TemplateResult {
    const [all, part] = [whole.traffic, prepared.traffic];
    const setCost = (typed: number | undefined): void => {
      const channel = typed === undefined ? undefined : fromDisplayUnit(typed, whole);
      void this.store.update({ costs: { ...this.store.wanted?.settings.costs, channel } });
    };
    const summary = this.store.shown?.solution.summary ?? { costs_chosen: true, connected: true };
    const excerpt = part.names.length < all.names.length || part.amount.length < all.amount.length;
    return html`<div class="row spread top">
        <p class="lead">To accept every payment, no network locks less than the complete graph, and a star locks at most twice as much.
          ${break_even ? `Here the star is the cheaper of the two once a channel costs more than ${formatCost(break_even, whole, summary)}.` : nothing}
          ${otherRules(summary)} ${looksLikeMoney(whole, summary) ? "The prices are invented." : nothing}</p>
        <div class="row">
          ${numberField("Cost of a channel", costs.channel / displayUnit(whole).scale, { min: 0, step: "any" }, setCost)}
          ${numberField("Busiest parties", Math.min(this.parties, Math.max(2, all.names.length)), { min: 2, max: MOST_PARTIES }, (parties) => (this.parties = parties ?? MOST_PARTIES))}
        </div>
      </div>
      ${
        excerpt
          ? html`<p class="notice small">This is ${formatNumber(part.amount.length)} of ${formatCount(all.amount.length, "payment")}:
              the first among the busiest ${formatNumber(part.names.length)} of ${formatNumber(all.names.length)} parties.
              The LP takes at most ${MOST_PARTIES} parties and 5,000 payments.</p>`
          : nothing
      }`;
  }

  private cards({ prepared, order, comparison: { complete, star, double_star } }: Result): TemplateResult {
    const own = this.funding.done || this.funding.busy ? this.own : undefined;
    const networks = [complete, star, double_star, ...(own ? [own] : [])];
    const totals = networks.map(({ cost }) => cost.total);
    const widest = Math.max(...networks.flatMap(({ channels }) => channels.map(namedCapacity)));
    const card = (picture: StillContent, network?: FundedNetwork, limit = "", extra?: TemplateResult): TemplateResult =>
      html`<section class="card stack" aria-label=${picture.name}>
        <div class="row spread"><h3>${picture.name}</h3>
          ${network?.cost.total === Math.min(...totals) ? html`<span class="badge">cheapest</span>` : nothing}</div>
        ${still(this.store, { ...picture, pictured: { ...picture.pictured, widest } })}
        ${network ? this.costs(prepared, network, Math.max(...totals)) : nothing}
        ${network && complete.funds > 0 ? html`<p class="small muted">${this.funds(prepared, network, complete, limit)}</p>` : nothing}
        ${extra}
      </section>`;
    const tree = (name: string, network: FundedNetwork, limit: string): TemplateResult =>
      card({ name, pictured: asTree(prepared, numbered(prepared, network.channels)) }, network, limit);
    const channels = this.funding.done && own ? numbered(prepared, own.channels) : this.pairs.map((ends) => ({ ends }));
    return html`${card({ name: "Complete graph", pictured: onRing(prepared, numbered(prepared, complete.channels), order) }, complete)}
      ${tree("Star", star, "; never above 2×")}${tree("Double star", double_star, "; never above 4×")}
      ${card(
        {
          name: "Your own",
          pictured: onRing(prepared, channels, order),
          join: (pair) => (this.pairs = toggled(this.pairs, pair)),
        },
        own,
        "",
        html`<p class="small">Pick two parties to open or close a channel.</p>${this.funding.status()}`,
      )}`;
  }

  private costs(prepared: Prepared, { channels, funds, cost }: FundedNetwork, dearest: number): TemplateResult {
    const labels = {
      channels: formatCount(channels.length, "channel"),
      capacity: `${formatAmount(funds, prepared)} locked`,
    };
    return html`${stackedBar(cost, dearest)}
    <dl>
      ${costRows(labels, (part) => formatBare(cost[part], prepared))}
      <dt>Total cost</dt><dd class="number">${formatBare(cost.total, prepared)}</dd>
      </dl>`;
  }

  private funds(prepared: Prepared, network: FundedNetwork, complete: FundedNetwork, limit: string): string {
    if (!network.optimal) return `Not proven least: it needs ${formatAmount(network.lower_bound, prepared)} or more.`;
    if (network === complete) return "The least funds of any network.";
    return `${formatRatio(network.funds / complete.funds)} the complete graph’s funds${limit}.`;
  }
}

export const panel = definePanel("ds-networks", NetworksTab);
