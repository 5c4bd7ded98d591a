// A statement with what it is of, and the small words that all its parts share.
import { formatCost, formatExact, formatNumber } from "../ui/format.js";
import { plainName } from "../ui/plain-text.js";
import type { Summary } from "../ui/prices.js";
import type { ChannelAccount, Prepared, Statement } from "../wasm/doublestar.js";

export interface Stated {
  prepared: Prepared;
  summary: Summary;
  statement: Statement;
  /** Whether some decisions were reversed by hand. */
  flipped: boolean;
}

export const paymentWord = ({ statement }: Stated): string => (statement.node ? "forward" : "payment");

/** With a true minus sign. */
export const withMinus = (figure: string): string => figure.replace(/^-/, "−");

export function money(value: number, { prepared, summary }: Stated): string {
  return withMinus(formatCost(value, prepared, summary));
}

/** A rate that the reader set, in full: 1.25%. */
export const formatRate = (rate: number): string => `${formatExact(rate * 100)}%`;

/** "At 1% a year". */
export function atPrices({ statement: { costs_chosen, interest } }: Stated): string {
  if (costs_chosen) return "At invented prices";
  return interest === undefined ? "At these prices" : `At ${formatRate(interest)} a year`;
}

/** "6.2 days". */
export function duration(years: number): string {
  const days = years * 365;
  const [count, unit] =
    days >= 730
      ? [years, "year"]
      : days >= 2
        ? [days, "day"]
        : days * 24 >= 2
          ? [days * 24, "hour"]
          : [days * 1440, "minute"];
  const figure = formatNumber(Number(count.toFixed(1)) || count);
  return `${figure} ${unit}${figure === "1" ? "" : "s"}`;
}

/** Names channels whole, however long. A node's go by their peers, with the id where two would look alike. */
export function channelNamer({ prepared, statement }: Stated): (channel: ChannelAccount) => string {
  const labels = new Map(Object.entries(prepared.settings.labels ?? {}));
  const uses = new Map<string, number>();
  for (const label of labels.values()) uses.set(label, (uses.get(label) ?? 0) + 1);
  const party = (name: string): string => {
    const label = labels.get(name);
    if (!label) return plainName(name);
    return uses.get(label) === 1 ? plainName(label) : `${plainName(label)} (${plainName(name)})`;
  };
  return ({ a, b }) => (statement.node ? party(a) : `${party(a)} – ${party(b)}`);
}
