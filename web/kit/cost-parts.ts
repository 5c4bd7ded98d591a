// A cost with its parts, as a list or as a bar.
import { css, html, nothing, type TemplateResult } from "lit";
import { lockedIn, openCount } from "../state/channels.js";
import { ledgerOf, type Recorded } from "../state/ledger.js";
import { cssProperties } from "../ui/css-properties.js";
import { displayUnit, formatAmount, formatBare, formatCount, formatParts } from "../ui/format.js";
import type { Prepared } from "../wasm/doublestar.js";

/** In the order that they are stacked. Only the paper's method has reserves, and a bound has no parts. */
export const COST_PARTS = ["channels", "capacity", "reserves", "refills", "rejection", "bound"] as const;
export type CostPart = (typeof COST_PARTS)[number];
export type CostParts = Partial<Record<CostPart, number>>;

export const costStyles = css`
  i.channels { background: var(--ds-channels); }
  i.capacity { background: var(--ds-capacity); }
  i.reserves { background: var(--ds-other); }
  i.refills { background: var(--ds-series-4); }
  i.rejection { background: var(--ds-rejection); }
  i.bound { box-shadow: inset 0 0 0 1px var(--ds-ink); }
  dt i, .stacked i { forced-color-adjust: none; }
  dl { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 2px 10px; overflow-wrap: anywhere; }
  dt { padding-left: 16px; text-indent: -16px; }
  dt i { display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; }
  .stacked { display: flex; height: 9px; }
`;

/** In characters. */
const LONG_FIGURE = 11;

/** It needs the sidebar's styles. */
export function costHead(label: string, total: number, prepared: Prepared, invented: boolean): TemplateResult {
  const figure = formatBare(total, prepared);
  return html`<div class="heading first"><h3>${label}</h3>${invented ? html`<span class="small muted">at invented prices</span>` : nothing}</div>
    <p class="total ${figure.length > LONG_FIGURE ? "long" : ""}">${figure}<small>${invented ? "" : displayUnit(prepared).name}</small></p>`;
}

/** The rows of a `<dl>`, for the parts that have a label. */
export function costRows<Part extends CostPart>(
  labels: Partial<Record<Part, unknown>>,
  figure: (part: Part) => string,
): unknown {
  const parts = (Object.keys(labels) as Part[]).filter((part) => labels[part]);
  return parts.map(
    (part) => html`<dt><i class=${part}></i>${labels[part]}</dt><dd class="number">${figure(part)}</dd>`,
  );
}

/** What a whole run spends on each part. It may leave out how much of each there is. */
export function costList(recorded: Recorded, counts = true): TemplateResult {
  const [{ prepared, record }, ledger] = [recorded, ledgerOf(recorded)];
  const locked = `${formatAmount(lockedIn(record), prepared)}${prepared.settings.unit ? "" : " in them"}`;
  const labels = {
    channels: `Opening ${counts ? formatCount(openCount(record), "channel") : "channels"}`,
    capacity: `Locking ${counts ? locked : "money in them"}`,
    rejection: `Rejecting ${counts ? formatCount(ledger.totalsAt(ledger.end).rejected, "payment") : "payments"}`,
  };
  const figures = formatParts(record.cost, prepared);
  return html`<dl>${costRows(labels, (part) => figures[part])}</dl>`;
}

/** It is as wide as its box at a cost of `most`. */
export function stackedBar(cost: CostParts, most: number): TemplateResult {
  const piece = (part: CostPart) =>
    html`<i class=${part} ${cssProperties({ width: `${(100 * (cost[part] ?? 0)) / most || 0}%` })}></i>`;
  return html`<span class="stacked">${COST_PARTS.map(piece)}</span>`;
}
