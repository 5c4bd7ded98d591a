// The two figures of the paper's case study.

import { packSiblings } from "d3-hierarchy";
import { css, html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { formatCount, formatNumber, formatShort } from "../ui/format.js";
import { SERIES } from "../ui/palette.js";
import { sum } from "../ui/sum.js";
import type { ClusterLink, DegreeBin, LightningStudy } from "../wasm/doublestar.js";

const DRAWN_CLUSTERS = 300;
const DRAWN_LINKS = 60;
const MOST_DOTS = 12_000;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const [WIDTH, HEIGHT] = [600, 440];

export const lightningChartStyles = css`
  .histogram { display: grid; grid-template-columns: auto minmax(0, 1fr) auto; gap: 5px 10px; align-items: center; }
  .histogram .hubs { fill: var(--ds-faint); }
  .histogram .users { fill: var(--ds-own); }
  .clusters .link { fill: none; stroke: var(--ds-muted); stroke-linecap: round; opacity: 0.3; }
  .clusters g { cursor: pointer; }
  .clusters .disc { fill: var(--ds-surface); stroke-opacity: 0.35; }
  .clusters .chosen .disc { stroke: var(--ds-ink); stroke-opacity: 1; stroke-width: 2; }
  .clusters g:hover .disc { stroke-opacity: 1; }
  .clusters .dots { fill: none; stroke-linecap: round; }
  .clusters text {
    font-size: 13px; font-weight: 600; text-anchor: middle; dominant-baseline: central;
    paint-order: stroke; stroke: var(--ds-surface); stroke-width: 5; stroke-linejoin: round;
  }
  @container (width < 600px) { .clusters text { font-size: 20px; } }
`;

export function clusterColour(cluster: number): string {
  return SERIES[cluster % SERIES.length];
}

export function histogram(degrees: readonly DegreeBin[]): TemplateResult {
  const tallest = Math.max(...degrees.map(({ nodes }) => nodes));
  const bar = ({ least, most, nodes }: DegreeBin): TemplateResult =>
    html`<span class="number muted">${least === most ? least : `${formatShort(least)}–${formatShort(most)}`}</span>
      <svg height="14" aria-hidden="true">
        <rect class=${most <= 2 ? "users" : "hubs"} width="${nodes && Math.max(0.6, (100 * nodes) / tallest)}%" height="14" rx="2" />
      </svg>
      <span class="number">${formatNumber(nodes)}</span>`;
  return html`<div class="histogram small" role="group" aria-label="Nodes by their number of neighbours">
    <span class="number muted">Neighbours</span><span></span><span class="number muted">Nodes</span>${degrees.map(bar)}
  </div>`;
}

interface ClusterDisc {
  x: number;
  y: number;
  r: number;
  /** A path with a dot for each user, or for each few. */
  dots: string;
}

export interface ClusterPlacement {
  discs: ClusterDisc[];
  dotWidth: number;
  usersPerDot: number;
}

/** Packs the clusters, each a sunflower of its users, with room between them for the links to show. */
export function placeClusters({ clusters }: LightningStudy): ClusterPlacement {
  const sizes = clusters.slice(0, DRAWN_CLUSTERS).map(({ size }) => size);
  const usersPerDot = Math.ceil(sum(sizes) / MOST_DOTS);
  const counts = sizes.map((size) => Math.ceil(size / usersPerDot));
  const radius = (count: number): number => Math.sqrt(count) + 1;
  const circles = packSiblings(counts.map((count) => ({ r: radius(count) * 1.22 + 1.2 })));
  const extent = (axis: "x" | "y"): [number, number] => [
    Math.min(...circles.map((circle) => circle[axis] - circle.r)),
    Math.max(...circles.map((circle) => circle[axis] + circle.r)),
  ];
  const [[left, right], [top, bottom]] = [extent("x"), extent("y")];
  const scale = Math.min(WIDTH / (right - left), HEIGHT / (bottom - top), 18);
  const disc = ({ x, y }: { x: number; y: number }, cluster: number): ClusterDisc => {
    const dot = (_: unknown, at: number): string => {
      const [distance, angle] = [scale * Math.sqrt(at + 0.5), at * GOLDEN_ANGLE];
      return `M${(distance * Math.cos(angle)).toFixed(1)} ${(distance * Math.sin(angle)).toFixed(1)}h0`;
    };
    return {
      x: WIDTH / 2 + scale * (x - (left + right) / 2),
      y: HEIGHT / 2 + scale * (y - (top + bottom) / 2),
      r: scale * radius(counts[cluster]),
      dots: Array.from({ length: counts[cluster] }, dot).join(""),
    };
  };
  return { discs: circles.map(disc), dotWidth: scale * 1.25, usersPerDot };
}

export function clusterPicture(
  { clusters, links }: LightningStudy,
  { discs, dotWidth, usersPerDot }: ClusterPlacement,
  chosen: ReadonlySet<number>,
  toggle: (cluster: number) => void,
): TemplateResult {
  const link = ({ a, b, volume }: ClusterLink): SVGTemplateResult => {
    const [from, to] = [discs[a], discs[b]];
    const bend = [(from.x + to.x) / 2 + (from.y - to.y) / 6, (from.y + to.y) / 2 + (to.x - from.x) / 6];
    const width = 0.5 + 11 * Math.sqrt(volume / links[0].volume);
    return svg`<path class="link" d="M${from.x} ${from.y}Q${bend.join(" ")} ${to.x} ${to.y}" stroke-width=${width} />`;
  };
  const disc = ({ x, y, r, dots }: ClusterDisc, cluster: number): SVGTemplateResult => {
    const { size, hub } = clusters[cluster];
    return svg`<g class=${chosen.has(cluster) ? "chosen" : ""} transform="translate(${x} ${y})"
      stroke=${clusterColour(cluster)} @click=${() => toggle(cluster)}>
      <title>Cluster ${cluster + 1}: ${formatCount(size, "user")}${hub ? ` around ${hub}` : ""}</title>
      <circle class="disc" r=${r} /><path class="dots" d=${dots} stroke-width=${dotWidth} />
      ${r > 15 ? svg`<text>${cluster + 1}</text>` : nothing}
    </g>`;
  };
  const drawn = links.filter(({ a, b }) => discs[a] && discs[b]).slice(0, DRAWN_LINKS);
  return html`<svg class="clusters" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="The clusters, which the table below lists">
      ${drawn.map(link)}${discs.map(disc)}
    </svg>
    <p class="small muted">A dot is ${usersPerDot > 1 ? `${usersPerDot} users` : "a user"}.
      Lines show ${drawn.length < links.length ? "the largest volumes" : "the volume"} between clusters.
      ${discs.length < clusters.length ? `The ${discs.length} largest clusters are drawn.` : nothing} Those ringed will be sampled.</p>`;
}
