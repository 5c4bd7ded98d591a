// How decisions made by hand compare with the method's.

import { html, type TemplateResult } from "lit";
import type { Shown } from "../state/store.js";
import { formatBare, formatCost } from "../ui/format.js";
import { withoutDust } from "../ui/rounding.js";
import type { Cost, Prepared } from "../wasm/doublestar.js";

export function flipCount({ prepared, solution }: Shown): number {
  const flips = prepared.settings.flips ?? [];
  return flips.filter(({ payment, accept }) => accept !== (solution.accepted[payment] === 1)).length;
}

/** What the flips add to a part of the cost, without the dust that rounding leaves. */
export function extraCost({ record, solution }: Shown, part: keyof Cost): number {
  const extra = record.cost[part] - solution.cost[part];
  return withoutDust(extra, solution.cost.total);
}

/** "12 more than the plan's 3,178". */
export function againstPlan(shown: Shown): TemplateResult {
  const extra = extraCost(shown, "total");
  const cost = (value: number): string => formatCost(value, shown.prepared, shown.solution.summary);
  const change = html`<b class=${extra > 0 ? "reject" : "accept"}>${cost(Math.abs(extra))} ${extra > 0 ? "more" : "less"}</b> than`;
  return html`${extra === 0 ? "the same as" : change} the plan’s ${cost(shown.solution.cost.total)}`;
}

/** "+12", "−7" or "±0". */
export function signed(value: number, prepared: Prepared): string {
  return `${["−", "±", "+"][Math.sign(value) + 1]}${formatBare(Math.abs(value), prepared)}`;
}
