// The Lightning study's sentences, which the page and the command line share.
import { formatCount, formatDate, formatExact, formatNumber, formatPercent } from "../ui/format.js";
import { sum } from "../ui/sum.js";
import type { LightningStudy, SnapshotFormat } from "../wasm/doublestar.js";

const FORMAT_LABELS: Record<SnapshotFormat, string> = {
  lnd: "lnd describegraph",
  "core-lightning": "Core Lightning listchannels",
  "time-machine": "lnresearch time machine",
  "gossip-archive": "lnresearch gossip archive",
  "gossip-store": "Core Lightning gossip_store",
  generated: "Generated network, not real data",
};
const MEGABYTE = 1e6;

export function sourceWords({ format, at }: LightningStudy): string {
  return `${FORMAT_LABELS[format]}${at === undefined ? "" : ` at ${formatDate(at, "minute")} UTC`}`;
}

/** A pipe has a size of 0. */
export function readingWords(bytes: number, size: number): string {
  if (Math.max(bytes, size) < 2 * MEGABYTE) return "Reading the channels";
  const [read, all] = [bytes, size].map((count) => formatNumber(Math.round(count / MEGABYTE)));
  return `Reading ${read}${size >= bytes ? ` of ${all}` : ""} MB`;
}

/** What the method leaves out of a fee, and how far that is from the network as it is. */
export function amountWords({ amount, directions, refusing }: LightningStudy): string[] {
  const method = `Fees are for a payment of ${formatExact(amount)} msat. Like the paper, the study ignores inbound fees and each channel’s minimum and maximum payment.`;
  if (refusing === undefined) return [method];
  const all = formatCount(directions, "enabled direction");
  if (refusing === 0) return [method, `None of the ${all} has a limit that rules this payment out.`];
  // Rounding must not make "nearly all" into "all".
  const share =
    refusing < directions && refusing / directions > 0.99 ? "over 99%" : formatPercent(refusing / directions);
  return [method, `${formatNumber(refusing)} of ${all} (${share}) would refuse this payment.`];
}

/** The answer to whether the users fall into clusters, from how much of their volume stays inside one. */
export function lightningAnswer({ clusters, strong_users, users, format }: LightningStudy): string {
  const [inside, between] = [sum(clusters.map((it) => it.inside)), sum(clusters.map((it) => it.between)) / 2];
  const [share, where] = [
    inside / (inside + between) || 0,
    format === "generated" ? "In this made-up network" : "In this snapshot",
  ];
  const stays = `${formatPercent(share)} of the estimated volume stays within a cluster`;
  if (share < 0.5) return `${where}, hardly: only ${stays}.`;
  const strong = `${formatPercent(strong_users / users)} of the users are in clusters as closed as the paper’s guarantee asks`;
  return `${where}, yes: ${stays}. ${strong_users < users / 2 ? "But only" : "And"} ${strong}.`;
}

export function lightningWords({ strong, strong_users, clusters, needed, users }: LightningStudy): string {
  if (clusters.length === 0)
    return "No two users have a route that is direct or over one hub, so there are no clusters.";
  const held =
    strong > 0
      ? ` ${strong === 1 ? "It holds" : "They hold"} ${formatPercent(strong_users / users)} of the users.`
      : "";
  const reach = strong === 1 ? "reaches" : "reach";
  return `${formatNumber(strong)} of ${formatCount(clusters.length, "cluster")} ${reach} the ratio that the paper’s first condition asks for: 24√p, here ${formatNumber(needed)}.${held}`;
}

/** What the study left out. Its own notes hold no names, so digits that are not of a date can be grouped. */
export function lightningNotes({ notes, unpaired }: LightningStudy): string[] {
  const alone = `Left out ${formatCount(unpaired, "user")} with no direct or one-hub route to another.`;
  const grouped = notes.map((note) => note.replace(/(?<=^| )\d+(?=[ ,])/g, (digits) => formatNumber(Number(digits))));
  return unpaired > 0 ? [...grouped, alone] : grouped;
}
