// What the policy would fund after the last payment. It takes the styles of the Backtest tab.

import { html, nothing, type TemplateResult } from "lit";
import { POLICIES } from "../kit/live.js";
import { linkButton } from "../kit/pointers.js";
import { save } from "../kit/save.js";
import type { Store } from "../state/store.js";
import { channelsCsv } from "../ui/csv.js";
import { displayUnit, formatAmount, formatBare, formatCount, partyLabel } from "../ui/format.js";
import { namedCapacity, sum } from "../ui/sum.js";
import type { Played } from "./session.js";

const MOST_LISTED = 8;

export function nextFunds({ shown }: Store, { policy, liveRun: { prepared, backtest } }: Played): TemplateResult {
  const channels = backtest.next.toSorted((a, b) => namedCapacity(b) - namedCapacity(a));
  const heading = html`<h3>What “${POLICIES[policy].label}” would fund next</h3>`;
  if (channels.length === 0) return html`<div class="next">${heading}<p class="muted">No channel at all.</p></div>`;
  const unit = displayUnit(prepared).name;
  const locked = sum(channels.map(namedCapacity));
  const end = (name: string, balance: number) =>
    html`<td>${partyLabel(prepared, prepared.traffic.names.indexOf(name))}</td><td class="number">${formatBare(balance, prepared)}</td>`;
  const head = (label: string) => html`<th>${label}</th><th class="number">Holds${unit && `, ${unit}`}</th>`;
  const download = (): void => {
    if (shown) save(shown, "next-channels.csv", channelsCsv(channels));
  };
  return html`<div class="next">
    ${heading}
    <p class="muted">${formatAmount(locked, prepared)} in ${formatCount(channels.length, "channel")}, for one more period.
      ${channels.length > MOST_LISTED ? `These are the ${MOST_LISTED} largest.` : nothing} ${linkButton("Download as CSV", download)}</p>
    <table aria-label="Next funds">
      <thead><tr>${head("One end")}${head("Other end")}</tr></thead>
      <tbody>${channels.slice(0, MOST_LISTED).map(({ a, b, balance_a, balance_b }) => html`<tr>${end(a, balance_a)}${end(b, balance_b)}</tr>`)}</tbody>
    </table>
  </div>`;
}
