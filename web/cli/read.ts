import { totals } from "../import/totals.js";
import type { Opened, Traffic, Transaction } from "../wasm/doublestar.js";
import type { Command } from "./command.js";
import { INPUT_FLAGS, openInput } from "./input.js";

const SHOWN_PAYMENTS = 5;

function transactions({ names, from, to, amount }: Traffic, most = Infinity): Transaction[] {
  const length = Math.min(amount.length, most);
  return Array.from({ length }, (_, i) => ({ from: names[from[i]], to: names[to[i]], amount: amount[i] }));
}

function report({ format, notes, packed: { settings, traffic } }: Opened): string {
  const { unit, labels = {} } = settings;
  const figure = (value: number): string =>
    value.toLocaleString("en-US", { maximumSignificantDigits: 12, notation: value < 1e15 ? "standard" : "scientific" });
  const money = (value: number): string => (unit ? `${figure(value)} ${unit}` : figure(value));
  const party = (name: string): string => (Object.hasOwn(labels, name) ? `${name} (${labels[name]})` : name);
  const count = traffic.amount.length;
  const { parties, volume } = totals(traffic);
  return [
    `${format}: ${figure(count)} payment${count === 1 ? "" : "s"} among ${figure(parties)} parties, ${money(volume)} in all`,
    ...transactions(traffic, SHOWN_PAYMENTS).map(
      ({ from, to, amount }) => `  ${party(from)} → ${party(to)}  ${money(amount)}`,
    ),
    ...(count > SHOWN_PAYMENTS ? [`  and ${figure(count - SHOWN_PAYMENTS)} more; --json lists all`] : []),
    ...notes,
  ].join("\n");
}

const read: Command = {
  argument: "INPUT",
  help: "Show the payments that a file holds, and what was dropped or assumed",
  flags: INPUT_FLAGS,
  async run(input, flags) {
    const opened = await openInput(input, flags);
    return {
      json: () => ({ transactions: transactions(opened.packed.traffic), notes: opened.notes }),
      text: () => report(opened),
    };
  },
};

export const commands: Record<string, Command> = { read };
