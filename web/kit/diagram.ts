// A small network with its parties on a circle. The networks compared share one order, so they differ only in channels.
import { css, html, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { formatBare, partyLabel } from "../ui/format.js";
import type { Channel, Prepared } from "../wasm/doublestar.js";

type Spot = readonly [x: number, y: number];
export type Places = Map<string, Spot>;

const RADIUS = 100;
/** Of the widest channel: less than this is rounding, and counts as no funds. */
const EMPTY = 1e-9;

export const diagramStyles = css`
  .picture line { stroke: var(--ds-capacity); stroke-linecap: round; opacity: 0.75; }
  .picture line.empty { stroke: var(--ds-faint); stroke-width: 0.4; opacity: 0.45; }
  .picture .dot { fill: var(--ds-surface); stroke: var(--ds-ink); stroke-width: 1.4; }
  .picture text { font-size: 12px; paint-order: stroke; stroke: var(--ds-surface); stroke-width: 3; stroke-linejoin: round; }
  .picture .reach { fill: transparent; }
  .picture [role="button"] { cursor: pointer; }
  .picture [role="button"]:hover .reach, .picture [aria-pressed="true"] .reach { fill: var(--ds-highlight); }
  .picture [aria-pressed="true"] .dot { fill: var(--ds-accent); stroke: var(--ds-accent); }
`;

function childrenOf(tree: readonly Channel[], party: string): string[] {
  return tree.filter(({ b }) => b === party).map(({ a }) => a);
}

function rootOf(tree: readonly Channel[]): string | undefined {
  return tree.find(({ b }) => !tree.some(({ a }) => a === b))?.b;
}

/** Parties in an order that keeps each cluster of a tree together, with its middle node in the middle. */
export function clusterOrder(tree: readonly Channel[], party = rootOf(tree)): string[] {
  if (party === undefined) return [];
  const children = childrenOf(tree, party);
  const leaves = children.filter((child) => childrenOf(tree, child).length === 0);
  const branches = children.filter((child) => !leaves.includes(child));
  return [
    ...leaves.toSpliced(leaves.length >> 1, 0, party),
    ...branches.flatMap((branch) => clusterOrder(tree, branch)),
  ];
}

/** With a tree, its root moves to the centre and its other inner nodes half way there. */
export function placesOf(order: readonly string[], tree: readonly Channel[] = []): Places {
  const root = rootOf(tree);
  const place = (party: string, at: number): [string, Spot] => {
    const radius = party === root ? 0 : childrenOf(tree, party).length > 0 ? RADIUS * 0.55 : RADIUS;
    const angle = (2 * Math.PI * at) / order.length;
    return [party, [radius * Math.sin(angle), -radius * Math.cos(angle)]];
  };
  return new Map(order.map(place));
}

export interface Diagram {
  name: string;
  prepared: Prepared;
  places: Places;
  channels: readonly Channel[];
  /** The funds of the widest channel in any of the networks compared. */
  widest: number;
  /** Makes the parties buttons. */
  picking?: { picked?: string; pick(party: string): void };
}

export function networkDiagram({ name, prepared, places, channels, widest, picking }: Diagram): TemplateResult {
  const label = (party: string, most?: number): string =>
    partyLabel(prepared, prepared.traffic.names.indexOf(party), most);
  const line = ({ a, b, balance_a, balance_b }: Channel): SVGTemplateResult => {
    const [[x1, y1], [x2, y2]] = [a, b].map((party) => places.get(party) ?? [0, 0]);
    const share = (balance_a + balance_b) / widest || 0;
    return svg`<line class=${share > EMPTY ? "" : "empty"} x1=${x1} y1=${y1} x2=${x2} y2=${y2} stroke-width=${0.4 + 7 * Math.min(1, share)}>
      <title>${label(a)} locks ${formatBare(balance_a, prepared)}, ${label(b)} ${formatBare(balance_b, prepared)}</title></line>`;
  };
  const dot = ([party, [x, y]]: [string, Spot]): SVGTemplateResult => {
    const outer = Math.hypot(x, y) > RADIUS * 0.9;
    const anchor = !outer || Math.abs(x) < 8 ? "middle" : x > 0 ? "start" : "end";
    const [dx, dy] = outer ? [x * 0.09, y * 0.15 + 4] : [0, 18];
    const marks = svg`<circle class="reach" r="13" /><circle class="dot" r="4" />
      <text x=${dx} y=${dy} text-anchor=${anchor}>${label(party, 6)}</text>`;
    if (!picking) return svg`<g transform="translate(${x} ${y})">${marks}</g>`;
    const press = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" && event.key !== " ") return;
      // The playground's own keys would start playback.
      event.preventDefault();
      picking.pick(party);
    };
    return svg`<g transform="translate(${x} ${y})" role="button" tabindex="0" aria-label=${label(party)}
      aria-pressed=${picking.picked === party} @click=${() => picking.pick(party)} @keydown=${press}>${marks}</g>`;
  };
  return html`<svg class="picture" viewBox="-148 -128 296 256" role=${picking ? "group" : "img"} aria-label=${name}>
    ${channels.map(line)}${[...places].map(dot)}
  </svg>`;
}
