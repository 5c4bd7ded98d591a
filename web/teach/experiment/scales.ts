import { formatRatio } from "../../ui/format.js";
import type { Axis } from "../../ui/plot.js";
import { linearTicks, logTicks } from "../../ui/ticks.js";

/** 1, 2, 5, 10 and so on, to the first that is at least `most`. Over a wide range, only the tens. */
export function wholeScale(most: number): Axis {
  const top = Math.max(most, 2);
  const ticks = logTicks(1, 10 * top, most > 2000 ? [1] : [1, 2, 5], 20);
  return { format: formatRatio, place: Math.log, ticks: ticks.slice(0, ticks.findIndex((tick) => tick >= top) + 1) };
}

/** From 1, in about four round steps. */
export function closeScale(most: number): Axis {
  const above = linearTicks(1, Math.max(most, 1.1), 4).filter((tick) => tick > 1);
  return { format: formatRatio, ticks: [1, ...above] };
}
