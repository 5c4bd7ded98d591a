import { formatNumber, formatPercent } from "./format.js";
import type { Summary } from "./prices.js";
import { DUST } from "./rounding.js";

/** How a total on a plan's channels compares with the optimum there. */
export function verdict(total: number, summary: Summary, hasFunds = false): string {
  const optimum = `the optimum on these channels${hasFunds ? " and funds" : ""}`;
  const least = summary.optimal ? summary.cost.total : summary.bounds.this_topology;
  // Whether the plan itself meets its bound is the solver's to say.
  if (total <= least * (1 + DUST) && (summary.optimal || total < summary.cost.total)) return `${optimum}, proven`;
  if (summary.blurred && total <= summary.cost.total * (1 + DUST))
    return "not proven the optimum, since rounding hides the small payments beside the large";
  if (least <= 0) return "the optimum may be as low as 0";
  const gap = total / least - 1;
  if (summary.optimal && gap < 9) return `${formatPercent(gap)} above ${optimum}`;
  // Rounded up, so that "at most" stays true.
  if (gap >= 9) return `at most ${formatNumber(roundedUp(total / least))} times ${optimum}`;
  const stated = gap >= 1 ? Math.ceil(gap * 100) / 100 : gap > 1e-4 ? roundedUp(gap) : 1e-4;
  return `at most ${formatPercent(stated)} above ${optimum}`;
}

/** What each lower bound holds for. */
export function boundScopes({ connected }: Summary, hasFunds = false): Record<keyof Summary["bounds"], string> {
  return connected
    ? {
        this_topology: `these channels${hasFunds ? " and funds" : ""}`,
        any_topology: "any network that connects everyone",
      }
    : { this_topology: "any subset of these channels", any_topology: "any network" };
}

/** To two digits. */
function roundedUp(value: number): number {
  const place = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Math.ceil(value / place) * place;
}
