import { ledgerOf } from "../state/ledger.js";
import type { Shown } from "../state/store.js";
import type { BacktestCost } from "../wasm/doublestar.js";
import { showsAsCarried } from "./as-carried.js";

export const CHART = { width: 1000, height: 50, floor: 25, axis: 38, tick: 11 };
/** Each with its class, in the order of drawing. */
export type Paths = [name: string, path: string][];

/** Up to this many payments each has a mark. More share `COLUMNS` marks. */
const MOST_MARKED = 600;
const COLUMNS = 200;

function columnsOf(payments: number): { columns: number; pitch: number; stepAt(column: number): number } {
  const columns = payments <= MOST_MARKED ? payments : COLUMNS;
  const stepAt = (column: number): number => Math.round((column * payments) / (columns || 1));
  return { columns, pitch: CHART.width / (columns || 1), stepAt };
}

/** The area under a cost by step, which is as high as the chart allows at `total`. */
function areaPath(payments: number, total: number, cost: (step: number) => number): string {
  const { columns, pitch, stepAt } = columnsOf(payments);
  const top = Array.from({ length: columns + 1 }, (_, column) => {
    const height = total > 0 ? (CHART.floor * cost(stepAt(column))) / total : 0;
    return `${(column * pitch).toFixed(1)} ${(CHART.floor - height).toFixed(2)}`;
  });
  return `M0 ${CHART.floor}L${top.join(" ")}V${CHART.floor}z`;
}

/** A cost by step, stacked by its parts, with the topmost first. */
export function costPaths(payments: number, total: number, costAt: (step: number) => BacktestCost): Paths {
  const parts = ["channels", "capacity", "refills", "rejection"] as const;
  const upTo = (top: number) => (step: number) => {
    const cost = costAt(step);
    return parts.slice(0, top + 1).reduce((sum, part) => sum + cost[part], 0);
  };
  return parts.map((part, top): Paths[number] => [part, areaPath(payments, total, upTo(top))]).reverse();
}

/**
 * A mark for each payment that is `marked`: up if accepted, down if rejected.
 * Where payments outnumber the columns, a mark shows the share of each kind.
 */
export function markPaths(amount: Float64Array, accepted: Uint8Array, marked: (payment: number) => boolean): Paths {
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
  return [
    ["accepts", accepts],
    ["rejects", rejects],
  ];
}

/**
 * A plan's cost so far, stacked by its parts, or else a node's fees, above its payments' marks.
 * With a `party`, only its payments are marked.
 */
export function timelinePaths(shown: Shown, party?: number): Paths {
  const [ledger, { from, to, amount }] = [ledgerOf(shown), shown.prepared.traffic];
  const marked = (payment: number): boolean => party === undefined || from[payment] === party || to[payment] === party;
  const fees = (step: number): number => ledger.totalsAt(step).fees;
  const areas: Paths = showsAsCarried(shown)
    ? [["fees", areaPath(amount.length, fees(amount.length), fees)]]
    : costPaths(amount.length, shown.record.cost.total, (step) => ledger.totalsAt(step));
  return [...areas, ...markPaths(amount, shown.accepted, marked)];
}
