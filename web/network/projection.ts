import type { Selection, Shown } from "../state/store.js";
import { partyLabel } from "../ui/format.js";
import { PALETTES, type Palette, SERIES } from "../ui/palette.js";
import { type Balances, balancesOf } from "./balances.js";
import { away, bearing, between, clamp, distance, distanceToSegment, type Point, type Size } from "./geometry.js";
import { extent, hubOutline, type Outline } from "./outline.js";
import { type Cluster, type Placement, placeParties } from "./placement.js";
import { textWidth } from "./shapes.js";
import type { Tree } from "./tree.js";

/** Magnification, and the shift in pixels of the magnified picture's middle. */
export interface Camera extends Point {
  zoom: number;
}

export const WHOLE_VIEW: Camera = { zoom: 1, x: 0, y: 0 };

export interface ProjectionOptions extends Size {
  scheme: "light" | "dark";
  camera?: Camera;
  /** Folds every cluster, however large it is drawn. */
  folded?: boolean;
  /** Places the parties part of the way from where they stood before. */
  morph?: { from: Point[]; share: number };
}

/** A cluster in pixels. A folded one shows no leaves' channels or names. */
export interface Patch extends Cluster {
  folded: boolean;
  colour: string;
}

/** A channel's funds, drawn from its lower end towards its upper. */
export interface Bar {
  channel: number;
  own: Point;
  other: Point;
  width: number;
}

export const LONGEST_NAME = 14;
const LARGEST_UNIT = 270;
/** In pixels: a cluster folds when its spokes, or the room between its leaves, fall below these; a bare hub, when the unit does. */
const FOLD_BELOW = { reach: 20, spacing: 5, filledSpacing: 17, unit: 4 };
const SHORTEST_BAR = 6;
const placements = new WeakMap<Tree, { aspect: number; placement: Placement }>();

function placementOf(tree: Tree, { width, height }: Size): Placement {
  const aspect = clamp(Math.round((10 * width) / height) / 10, 0.3, 5);
  const known = placements.get(tree);
  const placement = known?.aspect === aspect ? known.placement : placeParties(tree, aspect);
  placements.set(tree, { aspect, placement });
  return placement;
}

/** A plan's network in pixels: all that stays put while the clock runs. It lists only what is in the frame. */
export class Projection {
  readonly balances: Balances;
  readonly tree: Tree;
  readonly placement: Placement;
  readonly palette: Palette;
  /** Pixels to one unit of the placement. */
  readonly unit: number;
  readonly points: Point[];
  readonly patches: Patch[] = [];
  readonly nodes = new Map<number, Point & Outline>();
  readonly bars = new Map<number, Bar>();
  /** Every cluster, in the frame or not. */
  private readonly byHub = new Map<number, Patch>();

  constructor(
    readonly shown: Shown,
    readonly options: ProjectionOptions,
  ) {
    const { width, height, camera = WHOLE_VIEW, morph } = options;
    this.balances = balancesOf(shown);
    this.tree = this.balances.tree;
    this.placement = placementOf(this.tree, options);
    this.palette = PALETTES[options.scheme];
    const { bounds, points, clusters } = this.placement;
    const margin = this.margin();
    const fit = Math.min((width - 2 * margin.x) / bounds.width, (height - 2 * margin.y) / bounds.height);
    const unit = clamp(fit, 1e-3, LARGEST_UNIT) * camera.zoom;
    this.unit = unit;
    this.points = points.map(({ x, y }, party) => {
      const point = {
        x: width / 2 + camera.x + (x - bounds.x - bounds.width / 2) * unit,
        y: height / 2 + camera.y + (y - bounds.y - bounds.height / 2) * unit,
      };
      return morph ? between(morph.from[party], point, morph.share) : point;
    });
    const colours = clusterColours(this.tree);
    for (const cluster of clusters) this.addCluster(cluster, colours.get(cluster.hub) ?? this.palette.faint);
    this.addBars();
  }

  patchOf(party: number): Patch {
    return this.byHub.get(this.tree.hubOf(party)) as Patch;
  }

  /** How a party is drawn, or would be if it were in the frame. */
  outline(party: number): Outline {
    const { folded, filled, spacing, reach } = this.patchOf(party);
    const { unit, shown } = this;
    if (!this.tree.isHub(party))
      return { r: clamp(Math.min(unit * 0.13, 1.2 + spacing * 0.12), folded ? 1 : 2, 9), stretch: 0 };
    if (folded) return { r: clamp(unit * 0.4, 1.5, 5), stretch: 0 };
    // Only a name that is cut anyway, such as an address, is cut further. Any other stands beside its cluster.
    const name = partyLabel(shown.prepared, party, LONGEST_NAME);
    const names = name.includes("…") ? [name, partyLabel(shown.prepared, party, 8)] : [name];
    const room = reach === 0 || filled ? unit * 1.1 : clamp(22, reach * 0.45, reach * 0.62);
    return hubOutline(names, clamp(unit * 0.37, 3, 21), room);
  }

  inFrame({ x, y }: Point, slack: number): boolean {
    return x > -slack && y > -slack && x < this.options.width + slack && y < this.options.height + slack;
  }

  /** The party or channel at a point, or nearest to it within `slack` pixels. */
  hit(point: Point, slack: number): Selection | undefined {
    let best: { gap: number; selection?: Selection } = { gap: slack };
    const offer = (gap: number, kind: Selection["kind"], index: number): void => {
      if (gap < best.gap) best = { gap, selection: { kind, index } };
    };
    for (const [party, node] of this.nodes)
      offer(distance(point, node) - extent(node, bearing(node, point)) - slack / 2, "party", party);
    for (const { channel, own, other, width } of this.bars.values()) {
      offer(Math.max(0, distanceToSegment(point, own, other) - width / 2), "channel", channel);
    }
    return best.selection;
  }

  patchAt(point: Point): Patch | undefined {
    return this.patches.find((patch) => distance(point, patch) <= Math.max(patch.r, 6));
  }

  /** Room at the frame's edge for names, which a cluster's rim holds only if they are short. */
  private margin(): Point {
    const { prepared } = this.shown;
    const sample = prepared.traffic.names.slice(0, 130).map((_, party) => partyLabel(prepared, party, LONGEST_NAME));
    const widest = Math.min(
      Math.max(0, ...sample.map((text) => textWidth(text, { size: 12 }))),
      this.options.width / 7,
    );
    if (this.tree.hubs.length > 1) return { x: Math.max(8, widest - 12), y: 8 };
    return { x: widest + 26, y: sample.length > 20 ? Math.min(widest, this.options.height / 5) + 16 : 38 };
  }

  private addCluster(cluster: Cluster, colour: string): void {
    const { hub, filled } = cluster;
    const [r, reach, spacing] = [cluster.r, cluster.reach, cluster.spacing].map((length) => length * this.unit);
    const crowded = reach < FOLD_BELOW.reach || spacing < (filled ? FOLD_BELOW.filledSpacing : FOLD_BELOW.spacing);
    const speck = hub !== this.tree.root && this.unit < FOLD_BELOW.unit;
    const folded = reach > 0 ? crowded || this.options.folded === true : speck;
    const patch = { ...this.points[hub], hub, filled, r, reach, spacing, folded, colour };
    this.byHub.set(hub, patch);
    if (!this.inFrame(patch, r)) return;
    this.patches.push(patch);
    if (folded) return;
    for (const party of [hub, ...this.tree.leaves(hub)]) {
      const point = this.points[party];
      if (this.inFrame(point, filled ? spacing : reach + 30))
        this.nodes.set(party, { ...point, ...this.outline(party) });
    }
  }

  private addBars(): void {
    const { tree, balances, points, unit, placement } = this;
    const largest = points.reduce((most, _, channel) => Math.max(most, balances.capacity(channel)), 0) || 1;
    const thickest = clamp(unit * 0.26, 4.5, 22);
    const room = (party: number, angle: number): number => {
      const patch = this.patchOf(party);
      return patch.folded
        ? patch.r
        : extent(this.nodes.get(party) ?? this.outline(party), angle) + clamp(unit * 0.06, 1, 4);
    };
    const add = (channel: number, widest: number, longest: number): void => {
      const [lower, upper] = [points[channel], points[tree.parent[channel]]];
      const angle = bearing(lower, upper);
      const start = room(channel, angle);
      const end = Math.min(distance(lower, upper) - room(tree.parent[channel], angle), longest);
      if (end - start < SHORTEST_BAR) return;
      const width = Math.max(1.5, widest * (0.25 + 0.75 * Math.sqrt(balances.capacity(channel) / largest)));
      this.bars.set(channel, { channel, own: away(lower, angle, start), other: away(lower, angle, end), width });
    };
    for (const party of this.nodes.keys()) {
      if (tree.isHub(party)) continue;
      const { filled, spacing, reach } = this.patchOf(party);
      const widest = Math.min(thickest, filled ? spacing * 0.25 : Math.min(spacing * 0.4, 3.5 + spacing * 0.13));
      // Bars stop short of a busy hub, where they would run into each other.
      add(party, widest, filled ? spacing * 0.66 : reach * (1 - (0.9 * widest) / spacing));
    }
    for (const hub of tree.hubs.slice(1)) {
      const patch = this.patchOf(hub);
      if (!placement.packed) add(hub, thickest, Infinity);
      else if (this.inFrame(patch, 2 * patch.r)) add(hub, thickest, patch.r * 1.35 + unit * 0.4);
    }
  }
}

/** Each branch of the root has a colour, which the clusters below it share. The root's own cluster has none. */
export function clusterColours(tree: Tree): Map<number, string> {
  const colours = new Map(tree.branches(tree.root).map((hub, index) => [hub, SERIES[index % SERIES.length]]));
  for (const hub of tree.hubs) {
    const inherited = colours.get(tree.parent[hub]);
    if (inherited) colours.set(hub, inherited);
  }
  return colours;
}
