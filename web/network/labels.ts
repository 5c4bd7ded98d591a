import { formatCount, formatShort, partyLabel } from "../ui/format.js";
import {
  away,
  type Box,
  bearing,
  clamp,
  crosses,
  type Disc,
  distance,
  overlap,
  type Point,
  type Size,
  TURN,
} from "./geometry.js";
import { LONGEST_NAME, type Patch, type Projection } from "./projection.js";
import { type Font, type Shape, textWidth } from "./shapes.js";

/** Beyond this many parties in the frame, names would only be noise. */
const MOST_LABELS = 400;
/** Where a name is tried, as turns away from straight out. */
const DETOURS = [0, 0.09, -0.09, 0.18, -0.18, 0.28, -0.28];
const ALL_ROUND = [...DETOURS, 0.36, -0.36, 0.43, -0.43, 0.5];
/** Among so few, a name across a channel is better than none. */
const MOST_ALWAYS_NAMED = 40;
const MOST_LINES = 1000;
/** In radii of its cluster. */
const WIDEST_NAME = 2.5;

/** Where a hub's name is tried on its cluster's rim, as turns from the right. */
const RIM = [-0.25, 0.25, -0.125, -0.375, 0.125, 0.375, 0, 0.5];
const SHORTEST_NAME = 6;

/** The middle of a box that lies just beyond `gap` from a point, in some direction. */
export function beside(point: Point, angle: number, gap: number, { width, height }: Size): Point {
  const { x, y } = away(point, angle, gap);
  const lean = (part: number): number => clamp(part * 1.35, -1, 1) / 2;
  return { x: x + lean(Math.cos(angle)) * width, y: y + lean(Math.sin(angle)) * height };
}

/** Names the leaves, folded clusters and hubs too small to hold a name. A name that would cover another, a party, a channel or another cluster is left out until the view is closer. */
export class Labels {
  readonly shapes: Shape[] = [];
  /** The text written for each party that has a label. */
  readonly named = new Map<number, string>();
  readonly taken: Box[] = [];
  private readonly font: Font;
  /** The bars, and the channels that run between clusters. */
  private lines: Point[][] = [];

  constructor(private readonly projection: Projection) {
    const { nodes, patches, tree, unit } = projection;
    this.font = { size: Math.round(clamp(8 + unit * 0.11, 10, 15)) };
    const few = nodes.size <= MOST_LABELS;
    for (const [party, { x, y, r, stretch, name }] of nodes) {
      if (few) this.taken.push({ x: x - r - stretch, y: y - r, width: 2 * (r + stretch), height: 2 * r });
      if (name) this.named.set(party, name.text);
    }
    if (patches.length <= MOST_LABELS) for (const patch of patches) if (patch.folded) this.nameFolded(patch);
    if (!few || this.nameAsRays()) return;
    const { bars, chords, placement, spokes } = projection;
    const joining = placement.packed ? [] : tree.hubs.slice(1).map((hub) => spokes[hub]);
    const spans = [...joining, ...chords].map((channel) => projection.span(channel));
    this.lines = [...[...bars.values()].map(({ own, other }) => [own, other]), ...spans].slice(0, MOST_LINES);
    for (const patch of patches) {
      if (patch.folded || !nodes.has(patch.hub) || this.named.has(patch.hub)) continue;
      const around = patch.reach > 0 ? patch : (nodes.get(patch.hub) as Disc);
      this.place(
        patch.hub,
        around,
        RIM.map((turn) => turn * TURN),
        true,
      );
    }
    for (const [party, node] of nodes) {
      if (tree.isHub(party)) continue;
      const { filled, spacing, r } = projection.patchOf(party);
      // A name much wider than its cluster could be anyone's.
      if (filled ? spacing < 44 : textWidth(this.name(party), this.font) > WIDEST_NAME * r) continue;
      const outward = bearing(projection.points[tree.parent[party]], node);
      const angles = (tree.places ? ALL_ROUND : DETOURS).map((detour) => outward + detour * TURN);
      this.place(party, node, angles);
      if (!this.named.has(party) && tree.size <= MOST_ALWAYS_NAMED) this.place(party, node, angles, false, true);
    }
  }

  private name(party: number): string {
    return partyLabel(this.projection.shown.prepared, party, LONGEST_NAME);
  }

  private ink(leaf: number): string {
    const { palette } = this.projection;
    return this.projection.isCutOff(leaf) ? palette.muted : palette.ink;
  }

  /** Whether a party's name there would lie neither in another cluster nor across a channel. */
  private isClear(party: number, box: Box): boolean {
    const { patches, tree } = this.projection;
    const spots = [0.05, 0.35, 0.65, 0.95].map((share) => ({
      x: box.x + share * box.width,
      y: box.y + box.height / 2,
    }));
    const covers = (other: Patch): boolean =>
      other.hub !== tree.hubOf(party) &&
      spots.some((spot) => distance(spot, other) < other.r * (other.folded ? 1 : 0.8));
    return !patches.some(covers) && !this.lines.some(([a, b]) => crosses(box, a, b));
  }

  private nameFolded({ hub, x, y, r }: Patch): void {
    const { tree, palette } = this.projection;
    const count = tree.leaves(hub).length + 1;
    const size = Math.round(clamp(r * 0.3, 10, 15));
    const fits = (text: string): boolean => textWidth(text, { size, bold: true }) < 1.75 * r;
    const full = [this.name(hub), formatCount(count, "party", "parties")];
    const lines = r > 26 && full.every(fits) ? full : [formatShort(count)].filter(fits);
    // In a large disc the words stand clear of the middle, which every payment passes.
    const lift = r > 60 && lines.length > 1 ? 32 : 0;
    lines.forEach((text, line) => {
      const [bold, drop] = [line < lines.length - 1, (line - (lines.length - 1) / 2) * size * 1.3];
      this.shapes.push({ kind: "text", x, y: y + drop - lift, text, size, bold, fill: palette.ink });
    });
  }

  /** Around a crowded lone star, names point outward so that all of them fit. */
  private nameAsRays(): boolean {
    const { tree, nodes, patches } = this.projection;
    const [patch] = patches;
    if (tree.hubs.length !== 1 || tree.places || !patch || patch.filled || patch.folded) return false;
    const font = { size: Math.min(this.font.size, Math.floor(patch.spacing)) };
    const leaves = tree.leaves(patch.hub).map((party) => ({ party, width: textWidth(this.name(party), font) }));
    if (leaves.length < 20 || font.size < 9 || leaves.every(({ width }) => width + 4 < patch.spacing)) return false;
    for (const { party } of leaves) {
      const node = nodes.get(party);
      if (!node) continue;
      const outward = bearing(patch, node);
      const angle = Math.cos(outward) < -1e-6 ? outward + TURN / 2 : outward;
      const text = this.rayText(party, away(node, outward, node.r + 5), outward, font);
      if (text === undefined) continue;
      const middle = away(node, outward, node.r + 5 + textWidth(text, font) / 2);
      this.shapes.push({ kind: "text", ...middle, ...font, angle, text, fill: this.ink(party) });
      this.named.set(party, text);
    }
    return true;
  }

  /** As much of a name as fits between a point and the frame's edge. */
  private rayText(party: number, start: Point, angle: number, font: Font): string | undefined {
    for (let most = LONGEST_NAME; most >= SHORTEST_NAME; most--) {
      const text = partyLabel(this.projection.shown.prepared, party, most);
      if (this.projection.inFrame(away(start, angle, textWidth(text, font)), -font.size / 2)) return text;
    }
    return undefined;
  }

  private place(party: number, node: Disc, angles: number[], bold = false, anywhere = false): void {
    const { options, unit } = this.projection;
    const [text, font] = [this.name(party), { ...this.font, bold }];
    const size = { width: textWidth(text, font) + 2, height: font.size + 1 };
    for (const angle of angles) {
      const middle = beside(node, angle, node.r + clamp(unit * 0.05, 4, 13), size);
      const box = { x: middle.x - size.width / 2, y: middle.y - size.height / 2, ...size };
      const inside =
        box.x >= 0 && box.y >= 0 && box.x + box.width <= options.width && box.y + box.height <= options.height;
      if (!inside || this.taken.some((other) => overlap(box, other)) || !(anywhere || this.isClear(party, box)))
        continue;
      this.taken.push(box);
      this.named.set(party, text);
      this.shapes.push({
        kind: "text",
        ...middle,
        ...font,
        text,
        fill: bold ? this.projection.palette.ink : this.ink(party),
      });
      return;
    }
  }
}
