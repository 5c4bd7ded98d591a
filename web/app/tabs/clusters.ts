import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { clusterColours } from "../../network/projection.js";
import { type Tree, treeOf } from "../../network/tree.js";
import type { Change, Shown } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { cssProperties } from "../../ui/css-properties.js";
import { formatAmount, formatCount, formatPercent, partyLabel } from "../../ui/format.js";
import { remembered } from "../../ui/remembered.js";
import { shared } from "../../ui/styles.js";
import { partyTools } from "../party-tools.js";

const PAGE = { clusters: 24, parties: 30 };

/** For each hub, the volume that stays within its cluster and that which enters or leaves it. */
const volumes = remembered((shown: Shown) => {
  const [{ traffic }, tree] = [shown.prepared, treeOf(shown)];
  const [inside, across] = [0, 0].map(() => new Float64Array(traffic.names.length));
  const hubs = tree.parent.map((_, party) => tree.hubOf(party));
  const { from, to, amount } = traffic;
  for (let payment = 0; payment < amount.length; payment++) {
    const payer = hubs[from[payment]];
    const payee = hubs[to[payment]];
    if (payer === payee) inside[payer] += amount[payment];
    else {
      across[payer] += amount[payment];
      across[payee] += amount[payment];
    }
  }
  return { inside, across };
});

/** Each cluster with its members, who can be moved or promoted. */
class Clusters extends StoreElement {
  @state() private listed = PAGE.clusters;
  /** How many members are listed, for the hubs where more were asked for. */
  private readonly members = new Map<number, number>();
  protected override watches: readonly Change[] = ["plan", "selection", "layout"];

  static override styles = [
    shared,
    css`
      .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr)); gap: 10px; padding: 0; list-style: none; }
      li { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; align-content: start; padding: 10px 12px 12px; overflow-wrap: anywhere; border-radius: 10px; background: color-mix(in srgb, var(--tint) 9%, transparent); }
      .members { gap: 4px; }
      .members button { min-height: 26px; padding: 0 9px; overflow: hidden; border-radius: 15px; font-weight: 400; }
      .members button.hub { border-color: var(--ds-ink); font-weight: 600; }
      .members button[aria-pressed="true"] { border-color: var(--ds-accent); background: var(--ds-accent); color: var(--ds-paper); }
      .tools { gap: 4px; font-size: 12px; }
    `,
  ];

  protected override render(): unknown {
    const { shown } = this.store;
    if (!shown) return nothing;
    const tree = treeOf(shown);
    const colourOf = clusterColours(tree);
    const rest = tree.hubs.length - this.listed;
    return html`<div class="stack">
      <p class="muted">A cluster is a middle node and the parties whose only channel is to it.
        ${this.store.shows("editing") ? "Select a party to move it, or drag it in the picture with Shift held." : nothing}</p>
      <ul class="cards">${tree.hubs.slice(0, this.listed).map((hub) => this.card(shown, tree, hub, colourOf(hub)))}</ul>
      ${rest > 0 ? html`<p><button @click=${() => (this.listed *= 3)}>Show more of the other ${formatCount(rest, "cluster")}</button></p>` : nothing}
    </div>`;
  }

  private card(shown: Shown, tree: Tree, hub: number, colour = "var(--ds-faint)"): TemplateResult {
    const { store } = this;
    const name = (party: number): string => partyLabel(shown.prepared, party, 20);
    const members = [hub, ...tree.leaves(hub)];
    const listed = this.members.get(hub) ?? PAGE.parties;
    const selected = store.selection?.kind === "party" ? store.selection.index : undefined;
    const [inside, across] = [volumes(shown).inside[hub], volumes(shown).across[hub]];
    const chip = (party: number) => html`<button class=${party === hub ? "hub" : ""} aria-pressed=${party === selected}
      @click=${() => store.select(party === selected ? undefined : { kind: "party", index: party })}>${name(party)}</button>`;
    const more = (): void => {
      this.members.set(hub, listed * 4);
      this.requestUpdate();
    };
    const editable = selected !== undefined && tree.hubOf(selected) === hub && store.shows("editing");
    return html`<li ${cssProperties({ "--tint": colour })}>
      <h3>${name(hub)}’s cluster <span class="muted small">${hub === tree.root ? "at the centre" : `under ${name(tree.parent[hub])}`}</span></h3>
      <p class="small muted">${formatCount(members.length, "party", "parties")}.
        ${inside + across > 0 ? `Of their ${formatAmount(inside + across, shown.prepared)} in payments, ${formatPercent(inside / (inside + across))} stays inside.` : "No payments."}</p>
      <div class="members row">
        ${members.slice(0, listed).map(chip)}
        ${members.length > listed ? html`<button class="quiet" @click=${more}>more…</button>` : nothing}
      </div>
      ${editable ? html`<div class="tools row">${partyTools(store, shown, selected)}</div>` : nothing}
    </li>`;
  }
}

export const panel = definePanel("ds-clusters", Clusters);
