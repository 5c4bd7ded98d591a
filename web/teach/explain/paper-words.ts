// The trace of the paper's method, in words.

import { html, nothing, type TemplateResult } from "lit";
import { join } from "lit/directives/join.js";
import type { Shown } from "../../state/store.js";
import { formatBare, formatPercent, partyLabel } from "../../ui/format.js";
import type { PaperStep, Rule } from "../../wasm/doublestar.js";
import { returnedBy } from "../paper-trace.js";
import type { Links } from "./reversal.js";

export const VERDICTS: Record<Rule, string> = {
  whole: "Whole: accept",
  covered: "Covered: accept",
  weak: "Weak: reject",
  strong: "Strong: accept on trial",
};

/** Never 0% or 100% for a payment that is accepted in part, since the rules turn on that. */
export function formatShare(share: number): string {
  if (share > 0.995 && share < 1) return "over 99%";
  return share > 0 && share < 0.001 ? "under 0.1%" : formatPercent(share);
}

/** A payment between clusters is decided as if it went between their middle nodes. */
export function pairHeading({ prepared }: Shown, { payment, pair }: PaperStep): string {
  const ends = [prepared.traffic.from[payment], prepared.traffic.to[payment]];
  const name = (member: number, side: number) =>
    `${partyLabel(prepared, member, 14)}${member === ends[side] ? "" : "’s cluster"}`;
  return `Reserves of ${pair.map(name).join(" and ")}`;
}

export function reason({ prepared }: Shown, { payment, pair, rule, share, threshold }: PaperStep): string {
  const amount = prepared.traffic.amount[payment];
  const reserve = `${partyLabel(prepared, pair[0], 14)}’s reserve`;
  const missing = share < 1 ? `the missing ${formatBare(amount * (1 - share), prepared)}` : "a rounding error";
  const least = formatBare(threshold, prepared);
  const returned = share > 0 ? ` It keeps the LP’s ${formatBare(amount * share, prepared)} instead.` : "";
  return {
    whole: "There is nothing to round, so the reserves stay as they are.",
    covered: `${reserve} pays ${missing} and still holds at least ${least}.`,
    weak: `Paying ${missing} would leave ${reserve} under ${least}.${returned}`,
    strong: `Paying ${missing} leaves ${reserve} under ${least}, so the payment may yet be taken back.`,
  }[rule];
}

export function heapNote({ prepared }: Shown, step: PaperStep, links: Links): TemplateResult | undefined {
  const { payment, undone, undone_at } = step;
  if (undone.length > 0) {
    const named = undone.map((index) => (index === payment ? "this payment" : links.payment(index)));
    const returned = returnedBy(prepared, step);
    const later =
      undone_at === undefined || undone_at === payment
        ? nothing
        : html` This one follows at ${links.payment(undone_at)}.`;
    return html`That overdraws the reserve by ${formatBare(returned - step.after[0], prepared)}. Taking back ${join(named, " and ")}
      returns ${formatBare(returned, prepared)}.${later}`;
  }
  if (undone_at === undefined) return undefined;
  return html`At ${links.payment(undone_at)} the reserve falls below zero, so this payment is taken back and
    rejected after all.`;
}
