import { balancesOf } from "../network/balances.js";
import type { Shown } from "../state/store.js";
import { showsAsCarried } from "./as-carried.js";

export const CHART = { width: 1000, height: 50, floor: 25, axis: 38, tick: 11 };
/** Up to this many payments each has a mark. More share `COLUMNS` marks. */
const MOST_MARKED = 600;
const COLUMNS = 200;

function columnsOf(payments: number): { columns: number; pitch: number; stepAt(column: number): number } {
  const columns = payments <= MOST_MARKED ? payments : COLUMNS;
  const stepAt = (column: number): number => Math.round((column * payments) / (columns || 1));
  return { columns, pitch: CHART.width / (columns || 1), stepAt };
}

/** The area under a cost by step, which is as high as the chart allows at `total`. */
export function areaPath(payments: number, total: number, cost: (step: number) => number): string {
  const { columns, pitch, stepAt } = columnsOf(payments);
  const top = Array.from({ length: columns + 1 }, (_, column) => {
    const height = total > 0 ? (CHART.floor * cost(stepAt(column))) / total : 0;
    return `${(column * pitch).toFixed(1)} ${(CHART.floor - height).toFixed(2)}`;
  });
  return `M0 ${CHART.floor}L${top.join(" ")}V${CHART.floor}z`;
}

/**
 * A mark for each payment that is `marked`: up if accepted, down if rejected.
 * Where payments outnumber the columns, a mark shows the share of each kind.
 */
export function markPaths(
  amount: Float64Array,
  accepted: Uint8Array,
  marked: (payment: number) => boolean,
): Record<"accepts" | "rejects", string> {
  const { columns, pitch, stepAt } = columnsOf(amount.length);
  const largest = columns === amount.length ? Math.max(...amount) : undefined;
  const width = Math.min(pitch * (largest ? 0.62 : 0.8), 12);
  let [accepts, rejects] = ["", ""];
  for (let column = 0; column < columns; column++) {
    let [count, rejected] = [0, 0];
    for (let payment = stepAt(column), end = stepAt(column + 1); payment < end; payment++) {
      if (!marked(payment)) continue;
      count++;
      rejected += 1 - accepted[payment];
    }
    if (count === 0) continue;
    const refused = rejected / count;
    const size = CHART.tick * (largest ? 0.35 + 0.65 * Math.sqrt(amount[column] / largest) : 1);
    const mark = (height: number): string =>
      `M${((column + 0.5) * pitch - width / 2).toFixed(2)} ${CHART.axis}v${height.toFixed(2)}h${width}V${CHART.axis}z`;
    if (refused < 1) accepts += mark(-size * (1 - refused));
    if (refused > 0) rejects += mark(Math.max(size * refused, 1));
  }
  return { accepts, rejects };
}

/**
 * A plan's cost so far, stacked by its parts, or else a node's fees, above its payments' marks.
 * With a `party`, only its payments are marked.
 */
export function timelinePaths(
  shown: Shown,
  party?: number,
): Partial<Record<"fees" | "channels" | "capacity" | "rejection" | "accepts" | "rejects", string>> {
  const balances = balancesOf(shown);
  const { capacityCost, rejectionCost } = balances;
  const { from, to, amount } = shown.prepared.traffic;
  const { channels, total } = shown.funding.cost;
  const area = (cost: (step: number) => number): string => areaPath(amount.length, total, cost);
  const marked = (payment: number): boolean => party === undefined || from[payment] === party || to[payment] === party;
  const marks = markPaths(amount, shown.accepted, marked);
  if (showsAsCarried(shown))
    return { fees: areaPath(amount.length, balances.feesBy(amount.length), (step) => balances.feesBy(step)), ...marks };
  return {
    channels: area(() => channels),
    capacity: area((step) => channels + capacityCost[step]),
    rejection: area((step) => channels + capacityCost[step] + rejectionCost[step]),
    ...marks,
  };
}
