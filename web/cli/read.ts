import { displayUnit, formatCount, formatDate } from "../ui/format.js";
import { sum } from "../ui/sum.js";
import { activeParties, transactionAt, transactionsOf } from "../ui/transactions.js";
import type { Opened } from "../wasm/doublestar.js";
import type { Command } from "./command.js";
import { INPUT_FLAGS, openInput } from "./input.js";
import { rest } from "./text.js";

const SHOWN_PAYMENTS = 5;

function report({ format, notes, prepared: { settings, traffic } }: Opened): string[] {
  const { labels = {}, topology } = settings;
  const { name: unit, scale } = displayUnit({ settings });
  const date = (time: number): string => formatDate(time, "minute");
  const figure = (value: number): string =>
    value.toLocaleString("en-US", { maximumSignificantDigits: 12, notation: value < 1e15 ? "standard" : "scientific" });
  const money = (value: number): string => `${figure(value / scale)}${unit ? ` ${unit}` : ""}`;
  const party = (name: string): string => (Object.hasOwn(labels, name) ? `${name} (${labels[name]})` : name);
  const { amount, fee, time } = traffic;
  const count = amount.length;
  const channels = typeof topology === "object" && "channels" in topology ? topology.channels : undefined;
  const held = channels?.flatMap(([, , ...balances]) => balances) ?? [];
  const funds = held.length > 0 ? `holding ${money(sum(held))}` : "with no balances";
  const first = Array.from({ length: Math.min(count, SHOWN_PAYMENTS) }, (_, at) => transactionAt(traffic, at));
  return [
    `${format}: ${figure(count)} payment${count === 1 ? "" : "s"} among ${figure(activeParties(traffic))} parties, ${money(sum(amount))} in all`,
    ...(time?.length ? [`From ${date(time[0])} to ${date(time[count - 1])} UTC`] : []),
    ...(fee ? [`They earned ${money(sum(fee))} in fees`] : []),
    ...first.map(
      ({ from, to, amount, fee, time }) =>
        `  ${time === undefined ? "" : `${date(time)}  `}${party(from)} → ${party(to)}  ${money(amount)}${fee === undefined ? "" : `, fee ${money(fee)}`}`,
    ),
    ...rest(count, SHOWN_PAYMENTS),
    ...(channels ? [`Network: ${formatCount(channels.length, "channel")}, ${funds}`] : []),
    ...notes,
  ];
}

export const read: Command = {
  argument: "INPUT",
  help: "Show the payments and channels that files hold, and what was dropped or assumed",
  flags: INPUT_FLAGS,
  async run(input, flags) {
    const opened = await openInput(input, flags);
    const { settings, traffic } = opened.prepared;
    return {
      json: () => ({
        transactions: transactionsOf(traffic),
        ...(flags.network && { topology: settings.topology }),
        notes: opened.notes,
      }),
      text: () => report(opened),
    };
  },
};
