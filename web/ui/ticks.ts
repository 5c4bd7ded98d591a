// Where a chart's axis is labelled. Charts load on demand, and so does d3-scale with them.
import { scaleLinear, scaleLog } from "d3-scale";

/** About `count` round steps, from at or below `least` to at or above `most`. */
export function linearTicks(least: number, most: number, count: number): number[] {
  return scaleLinear().domain([least, most]).nice(count).ticks(count);
}

/** These digits times powers of ten, within a range. Over `count` powers or more, only about so many powers. */
export function logTicks(least: number, most: number, digits: number[], count: number): number[] {
  const leading = (tick: number): number => Number(tick.toExponential(6).split("e")[0]);
  return scaleLog()
    .domain([least, most])
    .ticks(count)
    .filter((tick) => digits.includes(leading(tick)));
}
