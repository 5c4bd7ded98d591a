import { formatCount, formatShort, partyLabel } from "../ui/format.js";
import {
  away,
  type Box,
  bearing,
  clamp,
  type Disc,
  distance,
  distanceToSegment,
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

/** Where a hub's name is tried on its cluster's rim, as turns from the right. */
const RIM = [-0.25, 0.25, -0.125, -0.375, 0.125, 0.375, 0, 0.5];
const SHORTEST_NAME = 6;

/** The middle of a box that lies just beyond `gap` from a point, in some direction. */
export function beside(point: Point, angle: number, gap: number, { width, height }: Size): Point {
  const { x, y } = away(point, angle, gap);
  const lean = (part: number): number => clamp(part * 1.35, -1, 1) / 2;
  return { x: x + lean(Math.cos(angle)) * width, y: y + lean(Math.sin(angle)) * height };
}

/** Names the leaves, folded clusters and hubs too small to hold a name. A name that would overlap another, or a party, is left out until the view is closer. */
export class Labels {
  readonly shapes: Shape[] = [];
  /** The text written for each party that has a label. */
  readonly named = new Map<number, string>();
  private readonly taken: Box[] = [];
  private readonly font: Font;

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
    for (const patch of patches) {
      if (patch.folded || !nodes.has(patch.hub) || this.named.has(patch.hub)) continue;
      const around = patch.reach > 0 ? patch : (nodes.get(patch.hub) as Disc);
      const angles = RIM.map((turn) => turn * TURN).filter((angle) => this.isClear(patch.hub, around, angle));
      this.place(patch.hub, around, angles, true);
    }
    for (const [party, node] of nodes) {
      if (tree.isHub(party)) continue;
      const { filled, spacing } = projection.patchOf(party);
      if (filled && spacing < 44) continue;
      const outward = bearing(projection.points[tree.parent[party]], node);
      const angles = DETOURS.map((detour) => outward + detour * TURN);
      this.place(party, node, angles);
    }
  }

  private name(party: number): string {
    return partyLabel(this.projection.shown.prepared, party, LONGEST_NAME);
  }

  private ink(leaf: number): string {
    const { palette } = this.projection;
    return this.projection.isCutOff(leaf) ? palette.muted : palette.ink;
  }

  /** Whether a hub's name, there on its rim, would lie neither in another cluster nor across a channel. */
  private isClear(hub: number, around: Disc, angle: number): boolean {
    const { patches, points, tree } = this.projection;
    const size = { width: textWidth(this.name(hub), { ...this.font, bold: true }), height: this.font.size };
    const middle = beside(around, angle, around.r + 4, size);
    const spots = [-0.45, -0.15, 0.15, 0.45].map((share) => ({ x: middle.x + share * size.width, y: middle.y }));
    const taken = (spot: Point, other: Patch): boolean =>
      (other.hub !== hub && distance(spot, other) < other.r) ||
      distanceToSegment(spot, other, points[tree.parent[other.hub]]) < size.height * 0.7;
    return !spots.some((spot) => patches.some((other) => taken(spot, other)));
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
    if (tree.hubs.length !== 1 || !patch || patch.filled || patch.folded) return false;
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

  private place(party: number, node: Disc, angles: number[], bold = false): void {
    const { options, unit } = this.projection;
    const [text, font] = [this.name(party), { ...this.font, bold }];
    const size = { width: textWidth(text, font) + 2, height: font.size + 1 };
    for (const angle of angles) {
      const middle = beside(node, angle, node.r + clamp(unit * 0.05, 4, 13), size);
      const box = { x: middle.x - size.width / 2, y: middle.y - size.height / 2, ...size };
      const inside =
        box.x >= 0 && box.y >= 0 && box.x + box.width <= options.width && box.y + box.height <= options.height;
      if (!inside || this.taken.some((other) => overlap(box, other))) continue;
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
