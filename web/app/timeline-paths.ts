import { ledgerOf } from "../network/ledger.js";
import type { Shown } from "../state/store.js";

export const CHART = { width: 1000, height: 50, floor: 28, axis: 39, tick: 9 };
const MOST_COLUMNS = 320;

/**
 * SVG paths of the cost so far, stacked by its parts, above a mark for each payment: up if accepted, down if rejected.
 * Where payments outnumber the columns, a mark shows the share of each kind.
 */
export function timelinePaths(
  shown: Shown,
): Record<"channels" | "capacity" | "rejection" | "accepts" | "rejects", string> {
  const { capacityCost, rejectionCost, rejected } = ledgerOf(shown);
  const { amount } = shown.packed.traffic;
  const { channels, total } = shown.funding.cost;
  const columns = Math.min(amount.length, MOST_COLUMNS);
  const pitch = CHART.width / (columns || 1);
  const stepAt = (column: number): number => Math.round((column * amount.length) / (columns || 1));
  const area = (cost: (step: number) => number): string => {
    const top = Array.from({ length: columns + 1 }, (_, column) => {
      const height = total > 0 ? (CHART.floor * cost(stepAt(column))) / total : 0;
      return `${(column * pitch).toFixed(1)} ${(CHART.floor - height).toFixed(2)}`;
    });
    return `M0 ${CHART.floor}L${top.join(" ")}V${CHART.floor}z`;
  };
  const largest = columns === amount.length ? Math.max(...amount) : undefined;
  const width = Math.min(pitch * (largest ? 0.62 : 1), 12);
  let [accepts, rejects] = ["", ""];
  for (let column = 0; column < columns; column++) {
    const [from, to] = [stepAt(column), stepAt(column + 1)];
    const refused = (rejected[to] - rejected[from]) / (to - from);
    const size = CHART.tick * (largest ? 0.35 + 0.65 * Math.sqrt(amount[from] / largest) : 1);
    const mark = (height: number): string =>
      `M${((column + 0.5) * pitch - width / 2).toFixed(2)} ${CHART.axis}v${height.toFixed(2)}h${width}V${CHART.axis}z`;
    if (refused < 1) accepts += mark(-size * (1 - refused));
    if (refused > 0) rejects += mark(Math.max(size * refused, 1));
  }
  return {
    channels: area(() => channels),
    capacity: area((step) => channels + capacityCost[step]),
    rejection: area((step) => channels + capacityCost[step] + rejectionCost[step]),
    accepts,
    rejects,
  };
}
