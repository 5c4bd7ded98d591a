// What a node carried, as the statement's tab opens with it.
import { css, html, nothing, type TemplateResult } from "lit";
import { percent } from "../ui/charts.js";
import { cssProperties } from "../ui/css-properties.js";
import { formatAmount } from "../ui/format.js";
import { carriedCaveat, carriedFacts, carriedHeadline, type Drift, drifts } from "./carried-words.js";
import "./channel-table.js";
import type { Stated } from "./stated.js";
import { carriedTable } from "./tables.js";

export const carriedStyles = css`
  .drifts { display: grid; grid-template-columns: fit-content(45%) minmax(0, 1fr) auto; gap: 2px 12px; align-items: center; align-content: start; }
  .drifts p { grid-column: 1 / -1; padding: 4px 0 2px; }
  .drifts span + p { margin-top: 8px; }
  .drifts .name { overflow-wrap: anywhere; }
  .drifts i { display: block; min-width: 2px; height: 8px; border-radius: 2px; forced-color-adjust: none; }
  .drains { background: var(--ds-own); }
  .fills { background: var(--ds-other); }
`;

function driftChart(stated: Stated): TemplateResult {
  const { drains, fills } = drifts(stated);
  const most = Math.max(...[drains, fills].map((drift) => drift?.leading[0].amount ?? 0));
  const rows = (kind: string, sign: string, { sentence, leading }: Drift) => html`<p>${sentence}</p>
    ${leading.map(
      ({ name, amount }) => html`<span class="name muted">${name}</span>
        <i class=${kind} ${cssProperties({ width: percent(amount / most) })}></i>
        <span class="number">${sign}${formatAmount(amount, stated.prepared, most)}</span>`,
    )}`;
  return html`<div class="drifts">
    ${drains ? rows("drains", "−", drains) : html`<p>Every channel ends with the balances that it began with.</p>`}
    ${fills ? rows("fills", "+", fills) : nothing}
  </div>`;
}

export function carriedSection(stated: Stated): TemplateResult {
  return html`<div><h2>${carriedHeadline(stated)}</h2><p class="caveat muted">${carriedCaveat(stated)}</p></div>
    <div class="both">
      <table aria-label="Your node">
        ${carriedFacts(stated).map(({ label, figure }) => html`<tr><th scope="row">${label}</th><td class="number">${figure}</td></tr>`)}
      </table>
      ${driftChart(stated)}
    </div>
    <ds-channel-table .stated=${stated} .tabulate=${carriedTable}></ds-channel-table>`;
}
