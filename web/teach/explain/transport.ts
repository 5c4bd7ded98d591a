// Reserves on their way through a cluster, drawn as the path that they take.

import { css, html, nothing, type TemplateResult } from "lit";
import { treeOf } from "../../network/tree.js";
import type { Shown } from "../../state/store.js";
import { formatBare, formatCount, partyLabel } from "../../ui/format.js";
import type { PaperTrace, Transport } from "../../wasm/doublestar.js";
import type { Links } from "./reversal.js";

const MOST_PATHS = 3;

export const transportStyles = css`
  .paths { display: flex; flex-wrap: wrap; gap: 4px 28px; padding: 4px 0 0; list-style: none; }
  .leg { display: flex; align-items: end; gap: 6px; }
  .paths li { display: flex; flex-wrap: wrap; align-items: end; gap: 0 6px; }
  .paths b { font-weight: 600; }
  .arrow { position: relative; margin-bottom: 0.65em; padding: 0 10px 1px 4px; border-bottom: 1.5px solid; font-size: 12px; }
  .arrow::after { content: ""; position: absolute; right: -1px; bottom: -4.75px; border: solid transparent; border-width: 4px 0 4px 7px; border-left-color: currentColor; }
`;

export function transportNote(shown: Shown, trace: PaperTrace, payment: number, links: Links): unknown {
  const found = trace.transports.filter(({ via }) => via.some(([index]) => index === payment));
  if (found.length === 0) return nothing;
  const paths = found.toSorted((a, b) => b.amount - a.amount).slice(0, MOST_PATHS);
  const others = found.length - paths.length;
  return html`<div class="notice transport">
    <p><b>Transport.</b> Rounding between clusters left the reserves in ${partyLabel(shown.prepared, found[0].node, 14)}’s
      cluster uneven. Accepting more or less of a payment moves them${others > 0 ? `, as here and on ${formatCount(others, "other path")}` : ""}:</p>
    <ul class="paths">${paths.map((transport) => path(shown, transport, payment, links))}</ul>
  </div>`;
}

function path(shown: Shown, transport: Transport, payment: number, links: Links): TemplateResult {
  const { node, from, amount, via } = transport;
  const [{ prepared }, { parent }] = [shown, treeOf(shown)];
  // A party further down stands for the member of this cluster that it is under.
  const member = (party: number): number => (party === node || parent[party] === node ? party : member(parent[party]));
  const name = (party: number) => html`<b>${partyLabel(prepared, member(party), 14)}</b>`;
  const arrow = ([
    index,
    raised,
  ]: Transport["via"][number]) => html` <span class="leg"><span class="arrow">${formatBare(amount, prepared)}
    ${raised ? "more" : "less"} of ${index === payment ? "this" : links.payment(index)}</span>
    ${name(prepared.traffic[raised ? "to" : "from"][index])}</span>`;
  return html`<li>${name(from)}${via.map(arrow)}</li>`;
}
