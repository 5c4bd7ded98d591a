// A statement as text.
import { carriedCaveat, carriedCost, carriedFacts, carriedHeadline, drifts } from "../statement/carried-words.js";
import { channelNamer, money, type Stated } from "../statement/stated.js";
import { carriedTable, type Table } from "../statement/tables.js";
import { accountRows, carryingAll, caveat, mostLeft, planLead } from "../statement/words.js";
import { formatAmount, formatCount, formatPercent } from "../ui/format.js";
import type { RatePoint } from "../wasm/doublestar.js";
import { aligned, paragraphs, wrapped } from "./text.js";

const LONGEST_BAR = 30;

export function carriedReport(stated: Stated): string[] {
  const facts = carriedFacts(stated).map(({ label, figure }) => [label, figure]);
  const moved = Object.values(drifts(stated)).flatMap((drift) => {
    const rows = drift?.leading.map(({ name, amount }) => [name, formatAmount(amount, stated.prepared)]);
    return drift && rows ? [drift.sentence, ...aligned(rows, [0])] : [];
  });
  return paragraphs(
    [carriedHeadline(stated), ...aligned(facts, [0]), ...wrapped(`${carriedCost(stated)} ${carriedCaveat(stated)}`)],
    moved,
    tableLines(stated, carriedTable(stated)),
  );
}

/** The plan's answer, the account behind it and what it does not say. */
export function planAccount(stated: Stated): string[] {
  const rows = accountRows(stated).map(({ label, figures }) => [label, ...figures]);
  return [
    ...planLead(stated).flatMap((line) => line ?? []),
    ...aligned([["", "This plan", carryingAll(stated)], ...rows], [0]),
    ...wrapped(`${mostLeft(stated)} ${caveat(stated)}`),
  ];
}

export function curveLines(stated: Stated, curve: RatePoint[]): string[] {
  if (curve.length === 0) return [];
  const most = Math.max(...curve.map(({ left }) => left));
  const rows = curve.map(({ interest, left, channels }) => [
    formatPercent(interest),
    money(left, stated),
    formatCount(channels, "channel"),
    `${"█".repeat(left > 0 ? Math.round((LONGEST_BAR * left) / most) : 0)}${interest === stated.statement.interest ? " ← this rate" : ""}`,
  ]);
  return ["What is left at each yearly rate, by the best plan found for it:", ...aligned(rows, [3])];
}

export function tableLines(stated: Stated, { columns, channels, excuse, note }: Table): string[] {
  const name = channelNamer(stated);
  const rows = channels.map((channel) => {
    const why = excuse(channel);
    return [name(channel), ...columns.map(({ text }, at) => (why && at > 0 ? "–" : text(channel))), why];
  });
  const head = ["Channel", ...columns.map(({ heading }) => heading), channels.some(excuse) ? "Why nothing" : ""];
  return [...aligned([head, ...rows], [0, head.length - 1]), ...wrapped(note)];
}
