import { html, nothing, type TemplateResult } from "lit";
import type { Shown, Store } from "../../state/store.js";
import { numberField, type Options, segmented } from "../../ui/controls.js";
import { partyLabel } from "../../ui/format.js";
import type { Prepared, Topology } from "../../wasm/doublestar.js";

const TOPOLOGIES: Options<Topology> = [
  ["star", "Star"],
  ["double-star", "Double star"],
  ["hierarchy", "Hierarchy"],
  ["auto", "Auto"],
];

const GLOSSES: Record<string, string> = {
  star: "Everyone has one channel, to the same centre.",
  "double-star": "Those who pay each other most form a small star, and one more star joins those.",
  hierarchy: "Stars of stars, as deep as you choose.",
  auto: "The cheapest tree that a search finds.",
};

export function topology(store: Store, shown: Shown, wanted: Prepared): TemplateResult {
  const { topology: chosen = "double-star", clusters, depth = 2, centre } = wanted.settings;
  const clustered = chosen === "double-star" || chosen === "hierarchy";
  const most = Math.max(1, shown.prepared.traffic.names.length);
  const fields = html`<div class="inline">
    ${numberField("Clusters", clusters, { min: 1, max: most, placeholder: "auto" }, (clusters) => store.update({ clusters }))}
    ${chosen === "hierarchy" ? numberField("Depth", depth, { min: 1, max: 6 }, (depth) => store.update({ depth })) : nothing}
  </div>`;
  const pinned = (name: string) => html`<p class="small muted">
    The centre is set to ${partyLabel(wanted, wanted.traffic.names.indexOf(name))}.
    <button class="link" @click=${() => store.update({ centre: undefined })}>Let it be chosen</button>
  </p>`;
  return html`<div class="section">
    <div class="heading"><h3>Topology</h3>${clustered ? fields : nothing}</div>
    ${segmented("Topology", TOPOLOGIES, chosen, (topology) => store.update({ topology }))}
    ${typeof chosen === "object" ? nothing : html`<p class="small muted">${GLOSSES[chosen]}</p>`}
    ${typeof chosen === "object" ? html`<p class="small muted">These channels are given. Choose a topology to have them found.</p>` : centre === undefined ? nothing : pinned(centre)}
  </div>`;
}
