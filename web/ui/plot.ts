// A line chart's axes, and where things go between them. It needs `chartStyles`.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { percent } from "./charts.js";
import { displayUnit, formatBare, formatNumber, formatShort } from "./format.js";

export interface Axis {
  ticks: number[];
  format(value: number): string;
  /** By default, from the first tick to the last. */
  range?: [least: number, most: number];
  /** Where a value lies along the axis, in any unit. By default it is linear. */
  place?(value: number): number;
  title?: string;
}

export type Spot = readonly [x: number, y: number];

/** From 0 to 1. An axis of one value has it in the middle. */
function along({ ticks, range = [ticks[0], ticks[ticks.length - 1]], place = Number }: Axis, value: number): number {
  const [least, most] = range.map(place);
  return most > least ? (place(value) - least) / (most - least) : 0.5;
}

/** For amounts, which are abbreviated once they grow long. */
export function amountAxis(ticks: number[], prepared: Parameters<typeof displayUnit>[0]): Axis {
  const format = Math.max(...ticks.map(Math.abs)) / displayUnit(prepared).scale < 1e5 ? formatNumber : formatShort;
  return { ticks, format: (value) => formatBare(value, prepared, format).replace("-", "−") };
}

export class Plot {
  constructor(
    private readonly across: Axis,
    private readonly up: Axis,
  ) {}

  /** As shares of the plot, from its top left. What falls far below it is held near, so that paths stay drawable. */
  private shares([x, y]: Spot): Spot {
    return [along(this.across, x), Math.min(1 - along(this.up, y), 10)];
  }

  /** For a path that is `stretched`. */
  through(spots: readonly Spot[]): string {
    const shares = spots.map((spot) => this.shares(spot));
    return `M${shares.map(([x, y]) => `${x.toFixed(4)} ${y.toFixed(4)}`).join("L")}`;
  }

  /** Content whose origin is at a spot. */
  at(spot: Spot, content: unknown): SVGTemplateResult {
    const [x, y] = this.shares(spot).map(percent);
    return svg`<svg x=${x} y=${y}>${content}</svg>`;
  }

  /** `floor` is the level that lines are measured against. Labels at the ends stay `within` the plot's width. */
  render(name: string, content: unknown, { floor = Number.NaN, within = false } = {}): TemplateResult {
    const { across, up } = this;
    const height = (value: number): string => percent(1 - along(up, value));
    const rule = (value: number, kind = "") =>
      svg`<line class="gridline ${kind}" x2="100%" y1=${height(value)} y2=${height(value)} />`;
    const level = (tick: number) =>
      svg`${rule(tick)}<text x="-8" y=${height(tick)} dy="4" text-anchor="end">${up.format(tick)}</text>`;
    const label = (tick: number) => {
      const share = along(across, tick);
      const anchor = within && share === 0 ? "start" : within && share === 1 ? "end" : "middle";
      return svg`<text x=${percent(share)} y="100%" dy="19" text-anchor=${anchor}>${across.format(tick)}</text>`;
    };
    return html`<svg class="plot" role="img" aria-label=${name}>
      ${up.ticks.map(level)}${Number.isNaN(floor) ? nothing : rule(floor, "floor")}${across.ticks.map(label)}
      ${across.title ? svg`<text x="50%" y="100%" dy="38" text-anchor="middle">${across.title}</text>` : nothing}
      ${content}
    </svg>`;
  }
}
