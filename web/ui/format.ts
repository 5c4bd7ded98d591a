import type { Method, Packed } from "../wasm/doublestar.js";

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

/** Whole from 100 up, three digits below: 2,460, 12.5, 0.002, 1.5e-9, 3.2e77. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : "∞";
  if (!within(value, 1e-4, 1e12)) return scientific(value, 3);
  return Math.abs(value) >= 100 ? whole(value) : threeDigits(value || 0);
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

/** A number with the scenario's unit, if it has one. */
export function formatAmount(value: number, { settings }: Packed): string {
  return settings.unit ? `${formatNumber(value)} ${settings.unit}` : formatNumber(value);
}

/** "1 party", "1,200 parties". */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${whole(count)} ${count === 1 ? one : many}`;
}

/** What to call a party: its label or else its name, with the middle cut out beyond `most` characters. */
export function partyLabel({ settings: { labels }, traffic }: Packed, party: number, most = 24): string {
  const name = traffic.names[party] ?? "";
  const label = (labels && Object.hasOwn(labels, name) && labels[name]) || name;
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
