import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { sectionStyles } from "../../kit/sidebar-styles.js";
import { hasGivenFunds } from "../../state/channels.js";
import type { Change, Shown } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { beyondTrees } from "../../state/tree-edits.js";
import { numberField, type Options, segmented } from "../../ui/controls.js";
import { define } from "../../ui/define.js";
import { formatCost, formatPercent, partyLabel } from "../../ui/format.js";
import { isBelow } from "../../ui/rounding.js";
import { shared } from "../../ui/styles.js";
import type { Prepared, Topology } from "../../wasm/doublestar.js";

const FIRST: Options<Topology> = [
  ["double-star", "Double star"],
  ["mesh", "Mesh"],
];
const OTHERS: Options<Topology> = [
  ["star", "Star"],
  ["hierarchy", "Hierarchy"],
  ["auto", "Best tree"],
];

const GLOSSES: Record<string, string> = {
  star: "Everyone has one channel, to the same centre.",
  "double-star": "Those who pay each other most form a small star, and one more star joins those.",
  hierarchy: "Stars of stars, as deep as you choose.",
  auto: "The cheapest network without loops that a search finds.",
  mesh: "Channels may form loops, so a payment can split over several routes.",
};

/** The choice of channels. */
class TopologyChoice extends StoreElement {
  @state() private asked = false;
  protected override watches: readonly Change[] = ["plan", "status", "layout"];

  static override styles = [shared, sectionStyles, css`.saving { font: 15px/1.3 var(--ds-serif); }`];

  protected override render(): unknown {
    const { store } = this;
    const { shown, wanted } = store;
    if (!shown || !wanted) return nothing;
    const { topology: chosen = "double-star", clusters, depth, centre } = wanted.settings;
    const needsMore = OTHERS.some(([other]) => other === chosen) || (clusters ?? depth ?? centre) !== undefined;
    const isUnfolded = this.asked || needsMore || !store.layout.ownPage;
    const choose = (topology: Topology): void =>
      void (topology === "mesh"
        ? store.edit(beyondTrees(store.wanted ?? wanted, topology))
        : store.update({ topology }));
    const given = hasGivenFunds(wanted.settings) ? "channels and their funds" : "channels";
    const gloss =
      typeof chosen === "object" ? `These ${given} are given. Choose a network to have one designed.` : GLOSSES[chosen];
    const more = html`<button class="link small" @click=${this.unfold}>Other networks</button>`;
    return html`<div class="section">
      <div class="heading"><h3>Network</h3>${isUnfolded ? this.fields(wanted) : more}</div>
      ${segmented("Network", FIRST, chosen, choose)}
      ${isUnfolded ? segmented("Other networks", OTHERS, chosen, choose) : nothing}
      ${chosen === "mesh" ? saving(shown) : nothing}
      <p class="small muted">${gloss}</p>
      ${typeof chosen === "object" || centre === undefined ? nothing : this.pinned(wanted, centre)}
    </div>`;
  }

  private async unfold(): Promise<void> {
    this.asked = true;
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(".segmented + .segmented button")?.focus();
  }

  private fields({ settings: { topology = "double-star", clusters, depth = 2 }, traffic }: Prepared): unknown {
    if (topology !== "double-star" && topology !== "hierarchy") return nothing;
    const [{ store }, most] = [this, Math.max(1, traffic.names.length)];
    return html`<div class="inline">
      ${numberField("Clusters", clusters, { min: 1, max: most, placeholder: "auto" }, (clusters) => store.update({ clusters }))}
      ${topology === "hierarchy" ? numberField("Depth", depth, { min: 1, max: 6 }, (depth) => store.update({ depth })) : nothing}
    </div>`;
  }

  private pinned(wanted: Prepared, centre: string): TemplateResult {
    return html`<p class="small muted">
      The centre is set to ${partyLabel(wanted, wanted.traffic.names.indexOf(centre))}.
      <button class="link" @click=${() => this.store.update({ centre: undefined })}>Let it be chosen</button>
    </p>`;
  }
}

function saving({ prepared, finished, solution: { double_star, cost, summary } }: Shown): unknown {
  if (!double_star) return nothing;
  const stars = `the double star’s ${formatCost(double_star.total, prepared, summary)}`;
  const less = html`<b class="accept">${formatPercent(1 - cost.total / double_star.total)} less</b>`;
  return html`<p class="saving" role="status">${finished ? "With foresight, this mesh costs" : "So far it costs"}
    ${isBelow(cost.total, double_star.total) ? less : "no less"} than ${stars}.</p>`;
}

define("ds-topology", TopologyChoice);
