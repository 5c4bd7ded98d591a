import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { treeOf } from "../network/tree.js";
import type { Shown, Store } from "../state/store.js";
import { makeCentre, makeMiddle, moveParty } from "../state/tree-edits.js";
import { partyLabel } from "../ui/format.js";

/** A longer list would be slow to open and hopeless to read. Dragging reaches any cluster. */
const MOST_LISTED = 500;

/** The ways to give a party another place in the tree. */
export function partyTools(store: Store, shown: Shown, party: number): TemplateResult {
  const tree = treeOf(shown);
  const [leaf, home] = [!tree.isHub(party), tree.parent[party]];
  const others = tree.hubs.filter((hub) => hub !== home).slice(0, MOST_LISTED);
  const move = (event: Event): void => {
    const hub = others[(event.target as HTMLSelectElement).selectedIndex - 1];
    if (hub !== undefined) void store.edit(moveParty(shown, party, hub));
  };
  const mover = html`<select aria-label="Move to another cluster" .selectedIndex=${live(0)} @change=${move}>
    <option>Move to…</option>
    ${others.map((hub) => html`<option>${partyLabel(shown.prepared, hub)}’s cluster</option>`)}
  </select>`;
  return html`${leaf && others.length > 0 ? mover : nothing}
    ${leaf && home !== tree.root ? html`<button @click=${() => store.edit(makeMiddle(shown, party))}>Make middle node</button>` : nothing}
    ${party !== tree.root ? html`<button @click=${() => store.edit(makeCentre(shown, party))}>Make centre</button>` : nothing}`;
}
