// A plan in a few lines, for people.
import { formatAmount, formatCount, formatExact, formatNumber, partyLabel } from "../ui/format.js";
import { verdict } from "../ui/verdict.js";
import type { Channel, Hindsight, Packed, Plan } from "../wasm/doublestar.js";

const SHOWN_CHANNELS = 10;

function channelLines(packed: Packed, channels: Channel[]): string[] {
  const capacity = ({ balance_a, balance_b }: Channel): number => balance_a + balance_b;
  const side = (name: string, balance: number): string =>
    `${partyLabel(packed, packed.traffic.names.indexOf(name))} ${formatNumber(balance)}`;
  const shown = channels.toSorted((a, b) => capacity(b) - capacity(a)).slice(0, SHOWN_CHANNELS);
  const rest = channels.length - shown.length;
  return [
    ...shown.map(({ a, b, balance_a, balance_b }) => `  ${side(a, balance_a)} | ${side(b, balance_b)}`),
    ...(rest > 0 ? [`  and ${formatNumber(rest)} more; --json lists all`] : []),
  ];
}

function hindsightLines({ same_traffic, held_out }: Hindsight): string[] {
  const same = `First come, first served with these funds: ${formatNumber(same_traffic.cost.total)}`;
  if (!held_out) return [same];
  const [blind, seeing] = [held_out.first_come, held_out.foresight].map(({ cost }) => formatNumber(cost.total));
  return [same, `The later half, funded by a plan for the earlier half: ${blind} (${seeing} with foresight)`];
}

export function planReport(packed: Packed, plan: Plan, hindsight: Hindsight | undefined): string {
  const { cost, costs, bounds, channels, accepted, paper } = plan;
  const rejected = accepted.filter((accepted) => !accepted).length;
  const locked = channels.reduce((sum, { balance_a, balance_b }) => sum + balance_a + balance_b, 0);
  const prices = Object.entries(costs).map(([name, price]) => `${name.replace("_", " ")} ${formatExact(price)}`);
  return [
    `Total cost ${formatAmount(cost.total, packed)} by method ${plan.method}, ${verdict(cost.total, plan)}`,
    `  ${formatNumber(cost.channels)} to open ${formatCount(channels.length, "channel")}`,
    `  ${formatNumber(cost.capacity)} to lock ${formatAmount(locked, packed)}`,
    `  ${formatNumber(cost.rejection)} to reject ${formatNumber(rejected)} of ${formatCount(accepted.length, "payment")}`,
    `Lower bounds: ${formatNumber(bounds.this_topology)} on these channels, ${formatNumber(bounds.any_topology)} on any`,
    `Costs: ${prices.join(", ")}${plan.costs_chosen ? " (those not given were scaled to the payments)" : ""}`,
    ...(paper
      ? [`The paper's reserves would raise the cost of capacity to ${formatNumber(paper.provisioned + paper.top_up)}`]
      : []),
    ...(hindsight ? hindsightLines(hindsight) : []),
    ...(channels.length > 0 ? ["Opening balances, largest channels first:", ...channelLines(packed, channels)] : []),
  ].join("\n");
}
