// Sentences that the page and the command line share. None may claim more than was checked.
import { formatAmount, formatCount, formatNumber } from "../ui/format.js";
import type { Summary } from "../ui/prices.js";
import type { ClusterReport, GuaranteeReport, Prepared, Verdict, Witness } from "../wasm/doublestar.js";

export const CONDITIONS = ["closed", "mixed", "balanced"] as const;
export type Condition = (typeof CONDITIONS)[number];

export const CONDITION_LABELS: Record<Condition, string> = {
  closed: "1 Closed",
  mixed: "2 Mixed",
  balanced: "3 Balanced",
};

export const VERDICT_LABELS: Record<Verdict, string> = {
  holds: "holds",
  "no-violation-found": "no violation found",
  fails: "fails",
};

const NAMED_PARTIES = 5;

/** Where nothing crosses, the strength has no limit. */
export function formatStrength(strength: number | undefined): string {
  return formatNumber(strength ?? Infinity);
}

export function fails({ whole, windows }: ClusterReport): boolean {
  return CONDITIONS.some((condition) => whole[condition].witness ?? windows?.[condition].witness);
}

/** A headline and its reason. */
export function guaranteeWords({ guarantee, parties, counted, conditions }: GuaranteeReport): [string, string] {
  const { clusters } = conditions;
  const largest = clusters.reduce((most, { size }) => Math.max(most, size), 0);
  const shape = `${formatCount(clusters.length, "cluster")} of up to ${formatCount(largest, "party", "parties")}`;
  const relaxed = counted === "partly-accepted";
  const by = relaxed ? ", by the paper’s relaxation" : "";
  const scope = relaxed
    ? `This counts only the ${formatCount(conditions.payments, "payment")} that the LP accepts in part. `
    : "";
  const short = clusters.filter(({ windows }) => !windows).length;
  const unfilled = short > 0 ? `In ${formatCount(short, "cluster")} the payments are too few to fill a window.` : "";
  const met = `All three conditions hold for every subset and window of ${shape}. ${scope}${unfilled}`.trimEnd();
  const star = "A star would carry the O(p) guarantee, which needs no conditions.";
  switch (guarantee) {
    case "linear":
      return [
        "The O(p) guarantee applies",
        `On a star it needs no clustering conditions. Here p is ${formatNumber(parties)}.`,
      ];
    case "square-root":
      return [`The O(√p) guarantee applies${by}`, met];
    case "clustered":
      return [
        `The O(max(m, k)) guarantee applies${by}`,
        `${met} For O(√p), neither number may be much above √p, which is ${formatNumber(Math.sqrt(parties))}.`,
      ];
    case "unconfirmed":
      return [
        "No guarantee is confirmed",
        `No violation was found in ${shape}, but there are too many subsets to check them all. ${scope}`.trimEnd(),
      ];
    case "unmet":
      return [
        "No guarantee applies",
        `The O(√p) guarantee needs three conditions in every cluster, and ${formatNumber(clusters.filter(fails).length)} of ${formatCount(clusters.length, "cluster")} fell short. ${scope}${star}`,
      ];
    case "own-fees":
      return [
        "No guarantee applies",
        "The paper’s theorems need every fee to be one rate on the amount plus one base, and these payments each have a fee of their own. Its method still runs, and the lower bounds still hold.",
      ];
    case "too-deep":
      return [
        "No guarantee applies",
        `The paper expects a better ratio from a hierarchy, but does not say how strong its clusters must be. ${star}`,
      ];
  }
}

export const LP_CAVEAT =
  "The guarantees compare the paper’s method with the paper’s LP, which makes room for every payment and so can cost more than the optimum.";

const ALL_OPENED = "Here every channel is opened, whether or not it pays.";
export const WHOLE_PERIOD = "Here every channel pays interest for the whole period.";

/** Where the paper's rules, which the studies follow, are not the plan's. */
export function otherRules(summary: Pick<Summary, "connected" | "interest_over"> | undefined): string {
  return [summary?.connected === false && ALL_OPENED, summary?.interest_over === "use" && WHOLE_PERIOD]
    .filter(Boolean)
    .join(" ");
}

export function witnessWords(
  condition: Condition,
  witness: Witness,
  prepared: Prepared,
  label: (name: string) => string,
): string {
  const { subset, first, last, volume, compared_with, least_ratio } = witness;
  const more = subset.length > NAMED_PARTIES ? ` and ${formatNumber(subset.length - NAMED_PARTIES)} more` : "";
  const who = `{${subset.slice(0, NAMED_PARTIES).map(label).join(", ")}${more}}`;
  const [found, other, least] = [volume, compared_with, least_ratio * compared_with].map((sum) =>
    formatAmount(sum, prepared),
  );
  const when =
    first === last
      ? `In payment ${formatNumber(first + 1)}`
      : `In payments ${formatNumber(first + 1)} to ${formatNumber(last + 1)}`;
  return {
    closed: `${when}, ${other} enters or leaves the cluster, so ${least} should move inside it, but ${found} does.`,
    mixed: `${when}, ${other} moves inside the cluster, so ${who} should trade ${least} with the rest, but trades ${found}.`,
    balanced: `${when}, ${who} pays the rest of the cluster ${other}, so should get ${least} back, but gets ${found}.`,
  }[condition];
}
