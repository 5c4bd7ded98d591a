import { totals } from "../import/totals.js";
import { displayUnit, formatDate } from "../ui/format.js";
import type { Opened, Traffic, Transaction } from "../wasm/doublestar.js";
import type { Command } from "./command.js";
import { INPUT_FLAGS, openInput } from "./input.js";
import { rest } from "./text.js";

const SHOWN_PAYMENTS = 5;

function transactions({ names, from, to, amount, fee, time }: Traffic, most = Infinity): Transaction[] {
  const length = Math.min(amount.length, most);
  return Array.from({ length }, (_, i) => ({
    from: names[from[i]],
    to: names[to[i]],
    amount: amount[i],
    ...(fee && { fee: fee[i] }),
    ...(time && { time: time[i] }),
  }));
}

function report({ format, notes, prepared: { settings, traffic } }: Opened): string[] {
  const { labels = {} } = settings;
  const { name: unit, scale } = displayUnit({ settings });
  const date = (time: number): string => formatDate(time, "minute");
  const figure = (value: number): string =>
    value.toLocaleString("en-US", { maximumSignificantDigits: 12, notation: value < 1e15 ? "standard" : "scientific" });
  const money = (value: number): string => `${figure(value / scale)}${unit ? ` ${unit}` : ""}`;
  const party = (name: string): string => (Object.hasOwn(labels, name) ? `${name} (${labels[name]})` : name);
  const count = traffic.amount.length;
  const { parties, volume, fees, period } = totals(traffic);
  return [
    `${format}: ${figure(count)} payment${count === 1 ? "" : "s"} among ${figure(parties)} parties, ${money(volume)} in all`,
    ...(period ? [`From ${date(period[0])} to ${date(period[1])} UTC`] : []),
    ...(fees === undefined ? [] : [`They earned ${money(fees)} in fees`]),
    ...transactions(traffic, SHOWN_PAYMENTS).map(
      ({ from, to, amount, fee, time }) =>
        `  ${time === undefined ? "" : `${date(time)}  `}${party(from)} → ${party(to)}  ${money(amount)}${fee === undefined ? "" : `, fee ${money(fee)}`}`,
    ),
    ...rest(count, SHOWN_PAYMENTS),
    ...notes,
  ];
}

export const read: Command = {
  argument: "INPUT",
  help: "Show the payments that a file holds, and what was dropped or assumed",
  flags: INPUT_FLAGS,
  async run(input, flags) {
    const opened = await openInput(input, flags);
    return {
      json: () => ({ transactions: transactions(opened.prepared.traffic), notes: opened.notes }),
      text: () => report(opened),
    };
  },
};
