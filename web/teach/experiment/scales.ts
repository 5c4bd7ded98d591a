import { linearTicks, logTicks } from "../../ui/ticks.js";

export interface RatioScale {
  kind: "whole" | "close";
  ticks: number[];
  place(ratio: number): number;
}

/** 1, 2, 5, 10 and so on, to the first that is at least `most`. Over a wide range, only the tens. */
export function wholeScale(most: number): RatioScale {
  const top = Math.max(most, 2);
  const ticks = logTicks(1, 10 * top, most > 2000 ? [1] : [1, 2, 5], 20);
  return { kind: "whole", place: Math.log, ticks: ticks.slice(0, ticks.findIndex((tick) => tick >= top) + 1) };
}

/** From 1, in about four round steps. */
export function closeScale(most: number): RatioScale {
  const above = linearTicks(1, Math.max(most, 1.1), 4).filter((tick) => tick > 1);
  return { kind: "close", place: (ratio) => ratio, ticks: [1, ...above] };
}
