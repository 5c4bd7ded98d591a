import type { Method, Prepared } from "../wasm/doublestar.js";
import { plainName } from "./plain-text.js";

const formatter = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat("en", options).format;
const whole = formatter({ maximumFractionDigits: 0 });
const threeDigits = formatter({ maximumSignificantDigits: 3 });
const twoDigits = formatter({ maximumSignificantDigits: 2 });
const allDigits = formatter({ maximumSignificantDigits: 12 });
const abbreviated = formatter({ notation: "compact", maximumSignificantDigits: 3 });

function scientific(value: number, digits: number): string {
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
}

function within(value: number, least: number, most: number): boolean {
  return value === 0 || (Math.abs(value) >= least && Math.abs(value) < most);
}

const WHOLE_FROM = 100;

/** Whole from 100 up, three digits below: 2,460, 12.5, 0.002, 1.5e-9, 3.2e77. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : "∞";
  if (!within(value, 1e-4, 1e12)) return scientific(value, 3);
  return Math.abs(value) >= WHOLE_FROM ? whole(value) : threeDigits(value || 0);
}

/** For tight places such as axes: 950, 12.5K, 3.4M. */
export function formatShort(value: number): string {
  return value !== 0 && within(value, 1e4, 1e15) ? abbreviated(value) : formatNumber(value);
}

/** A payment's own amount, to twelve digits. */
export function formatExact(value: number): string {
  return within(value, 1e-6, 1e12) ? allDigits(value) : scientific(value, 6);
}

/** A share as a percentage: 0.049 gives 4.9%. */
export function formatPercent(share: number): string {
  return `${(Math.abs(share) >= 0.1 ? whole : twoDigits)(share * 100 || 0)}%`;
}

/** A scenario, as far as its unit goes. */
type WithUnit = { settings: { unit?: string; decimals?: number } };

const BITCOIN = { name: "BTC", scale: 1e8, from: 1e7 };

/** The unit that people use, and how many of the scenario's make one. Without a unit, `name` is empty. */
export function displayUnit({ settings: { unit = "", decimals } }: WithUnit): { name: string; scale: number } {
  if (unit === "wei") return { name: "ETH", scale: 1e18 };
  return { name: plainName(unit), scale: Number(`1e${decimals ?? 0}`) };
}

/** What was typed in the display unit, in the scenario's. Moving the decimal point leaves no dust, as multiplying would. */
export function fromDisplayUnit(value: number, prepared: WithUnit): number {
  const [digits, power] = value.toExponential().split("e");
  return Number(`${digits}e${Number(power) + Math.round(Math.log10(displayUnit(prepared).scale))}`);
}

/** In the display unit but without its name, for where a heading or a neighbour gives that. */
export function formatBare(value: number, prepared: WithUnit, format = formatNumber): string {
  return format(value / displayUnit(prepared).scale);
}

/** With its unit, if it has one: 163 sat, 0.158 BTC, 3,960,000 ETH. Amounts with one `largest` share a unit. */
export function formatAmount(value: number, prepared: WithUnit, largest = value): string {
  const { name, scale } = displayUnit(prepared);
  const amount = value / scale;
  if (name === "sat" && Math.abs(largest / scale) >= BITCOIN.from)
    return `${formatNumber(amount / BITCOIN.scale)} ${BITCOIN.name}`;
  return name ? `${formatNumber(amount)} ${name}` : formatNumber(amount);
}

/** A cost is money only if its prices are real, so at invented prices it has no unit. */
export function formatCost(value: number, prepared: WithUnit, { costs_chosen }: { costs_chosen: boolean }): string {
  return (costs_chosen ? formatBare : formatAmount)(value, prepared);
}

type PlanPart = "channels" | "capacity" | "rejection";

/**
 * Readers add whole numbers up, so where the parts would miss their total, one is rounded the other way. That is never
 * the cost of capacity, which stands beside the funds and often equals them.
 */
export function formatParts(cost: Record<PlanPart | "total", number>, prepared: WithUnit): Record<PlanPart, string> {
  const { scale } = displayUnit(prepared);
  const parts = [cost.channels, cost.capacity, cost.rejection].map((part) => part / scale);
  if (parts.every((part) => part >= WHOLE_FROM || Number.isInteger(part))) {
    const excess = parts.reduce((sum, part) => sum + Math.round(part), -Math.round(cost.total / scale));
    const [ofChannels, , ofRejection] = parts.map((part) => (Math.round(part) - part) * excess);
    const moved = ofChannels > ofRejection ? 0 : 2;
    parts[moved] = Math.round(parts[moved]) - excess;
  }
  const [channels, capacity, rejection] = parts.map(formatNumber);
  return { channels, capacity, rejection };
}

/** Whether a reader could take the costs for money, though their prices are invented. */
export function looksLikeMoney(prepared: WithUnit, { costs_chosen }: { costs_chosen: boolean }): boolean {
  return costs_chosen && displayUnit(prepared).name !== "";
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** Unix seconds in UTC, so that a link reads the same everywhere: "5 Mar 2023", or "5 Mar 2023, 14:07". */
export function formatDate(seconds: number, precision: "day" | "minute" = "day"): string {
  const date = new Date(seconds * 1000);
  if (Number.isNaN(date.getTime())) return "–";
  const day = `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
  return precision === "day" ? day : `${day}, ${date.toISOString().slice(-13, -8)}`;
}

/** "1 party", "1,200 parties". */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${whole(count)} ${count === 1 ? one : many}`;
}

/** What to call a party: its label or else its name, with the middle cut out beyond `most` characters. */
export function partyLabel({ settings: { labels }, traffic }: Prepared, party: number, most = 24): string {
  const name = traffic.names[party] ?? "";
  return plainName(shortened((labels && Object.hasOwn(labels, name) && labels[name]) || name, most));
}

function shortened(label: string, most: number): string {
  if (label.length <= most) return label;
  const [letters, tail] = [[...label], Math.floor(most / 3)];
  return letters.length <= most
    ? label
    : `${letters
        .slice(0, most - tail - 1)
        .join("")
        .trimEnd()}…${letters
        .slice(-tail)
        .join("")
        .replace(/^[\s.,]+/, "")}`;
}

export const METHOD_LABELS: Record<Method, string> = {
  best: "Best",
  exact: "Exact",
  paper: "Paper",
  "accept-all": "Accept all",
  "reject-all": "Reject all",
};

export function formatRatio(ratio: number | undefined): string {
  return ratio === undefined ? "–" : `${formatNumber(ratio)}×`;
}
