// A statement as text.
import { byEarnings, channelName, columnsOf, tableNote } from "../statement/columns.js";
import { accountRows, carryingAll, caveat, headline, type Stated, whyLeftOut, withMinus } from "../statement/words.js";
import { formatCost, formatCount, formatPercent } from "../ui/format.js";
import type { RatePoint } from "../wasm/doublestar.js";
import { aligned, wrapped } from "./text.js";

const LONGEST_BAR = 30;

/** The answer, the account behind it and what it does not say. */
export function statementLead(stated: Stated): string[] {
  const rows = accountRows(stated).map(({ label, figures }) => [label, ...figures]);
  return [headline(stated), ...aligned([["", "This plan", carryingAll], ...rows], [0]), ...wrapped(caveat(stated))];
}

export function curveLines({ prepared, summary, statement }: Stated, curve: RatePoint[]): string[] {
  if (curve.length === 0) return [];
  const most = Math.max(...curve.map(({ left }) => left));
  const rows = curve.map(({ interest, left, channels }) => [
    formatPercent(interest),
    withMinus(formatCost(left, prepared, summary)),
    formatCount(channels, "channel"),
    `${"█".repeat(left > 0 ? Math.round((LONGEST_BAR * left) / most) : 0)}${interest === statement.interest ? " ← this rate" : ""}`,
  ]);
  return ["", "What is left at each yearly rate, by the best plan found for it:", ...aligned(rows, [3])];
}

export function tableLines(stated: Stated): string[] {
  const columns = columnsOf(stated);
  const rows = byEarnings(stated).map((channel) => [
    channelName(channel, stated),
    ...columns.map(({ text }) => text(channel)),
    whyLeftOut(channel, stated),
  ]);
  const head = ["Channel", ...columns.map(({ heading }) => heading), "Why left out"];
  return ["", ...aligned([head, ...rows], [0, head.length - 1]), ...wrapped(tableNote(stated))];
}
