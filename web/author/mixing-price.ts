// A plan that accepts everything, or nothing, teaches little. Another price of rejecting often mixes its decisions.
import { html, nothing } from "lit";
import { run } from "../engine/engine.js";
import { mayHaveLoops } from "../engine/solve-parts.js";
import { linkButton } from "../kit/pointers.js";
import { pricesOf, withPrice } from "../kit/price-rows.js";
import { hasGivenFunds } from "../state/channels.js";
import type { Shown, Store } from "../state/store.js";
import { withSettings } from "../state/workspace.js";
import { tidy } from "../ui/prices.js";
import { sum } from "../ui/sum.js";
import type { Task } from "../ui/task.js";

/** Prices of rejecting, as multiples of that of locking: for each unit, and else for each payment of the mean size. */
const RATES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.1, 1.3, 1.5, 1.8, 2.2];
const BASES = [0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5];
/** The share of rejections that makes a good question. */
const AIM = 0.3;
const MOST_PAYMENTS = 200;

async function mix(store: Store, { prepared, solution: { summary } }: Shown, signal: AbortSignal): Promise<void> {
  const prices = pricesOf(summary, prepared);
  let best: { miss: number; patch?: ReturnType<typeof withPrice> } = { miss: Infinity };
  const [{ capital }, { amount }] = [summary.costs, prepared.traffic];
  const mean = sum(amount) / amount.length;
  for (const [rate, base] of [...RATES.map((rate) => [rate, 0]), ...BASES.map((base) => [RATES[0], base])]) {
    const fee_base = Number((base * mean * capital).toPrecision(2));
    const patch = withPrice({ ...prices, costs: { ...prices.costs, fee_base } }, "fee_rate", tidy(rate * capital));
    const priced = withSettings(prepared, patch);
    const { accepted } = await run(mayHaveLoops(priced) ? "solveOnLoops" : "solve", [priced, false], { signal });
    const share = 1 - sum(accepted) / accepted.length;
    if (share > 0 && share < 1 && Math.abs(share - AIM) < best.miss) best = { miss: Math.abs(share - AIM), patch };
  }
  if (!best.patch)
    throw new Error("no price that was tried does. Add a payment that sends some money back, or a much larger one.");
  await store.update(best.patch);
}

/** Says so if the plan decides all payments alike, and offers to mend that. */
export function mixingNotice(store: Store, shown: Shown, task: Task): unknown {
  const {
    prepared,
    solution: { accepted, summary },
  } = shown;
  const [count, kept] = [accepted.length, sum(accepted)];
  const isChosen =
    (summary.method === "best" || summary.method === "exact") && !summary.own_fees && !hasGivenFunds(prepared.settings);
  if (!isChosen || count < 3 || count > MOST_PAYMENTS || (kept > 0 && kept < count)) return nothing;
  const find = (): void => void task.start("Trying prices", (signal) => mix(store, shown, signal));
  return html`<p class="notice">At these prices the plan ${kept > 0 ? "accepts" : "rejects"} every payment.
    ${linkButton("Find a price that makes it choose", find)}</p>${task.status()}`;
}
