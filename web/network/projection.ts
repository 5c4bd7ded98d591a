import { capacityOf, channelOf, endsOf, findChannel } from "../state/channels.js";
import type { Selection } from "../state/store.js";
import { partyLabel } from "../ui/format.js";
import { PALETTES, type Palette, SERIES } from "../ui/palette.js";
import type { Funds, Prepared } from "../wasm/doublestar.js";
import { away, bearing, between, clamp, distance, distanceToSegment, type Point, type Size } from "./geometry.js";
import { extent, hubOutline, type Outline } from "./outline.js";
import { type Cluster, type Placement, placeParties } from "./placement.js";
import { textWidth } from "./shapes.js";
import { type Tree, treeOf } from "./tree.js";

/** All that stays put in a picture. */
export interface Pictured {
  prepared: Prepared;
  /** A record's opening is enough. */
  record: Funds;
  /** By default, the network itself. */
  tree?: Tree;
  /** The funds of the widest bar, for pictures that are compared. */
  widest?: number;
}

/** A party or a channel, by its index. */
export interface Target {
  kind: "party" | "channel";
  index: number;
}

/** A selection, if it is in this picture. */
export function targetOf(selection: Selection | undefined, pictured: Pictured): Target | undefined {
  if (!selection || selection.kind === "payment") return undefined;
  if (pictured.tree?.has(selection.index) === false) return undefined;
  const index = selection.kind === "party" ? selection.index : findChannel(pictured.record.network, selection);
  return index === undefined ? undefined : { kind: selection.kind, index };
}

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
  morph?: { from: (Point | undefined)[]; share: number };
}

/** A cluster in pixels. A folded one shows no leaves' channels or names. */
export interface Patch extends Cluster {
  folded: boolean;
  colour: string;
}

/** A channel's funds, drawn from its first end towards its second. */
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
/** With more clusters than this, the frame is cut into as many cells, and of the specks in a cell only one is drawn. */
const MOST_SPECKS = 12_000;
const placements = new WeakMap<Tree, { aspect: number; placement: Placement }>();

function placementOf(tree: Tree, { width, height }: Size): Placement {
  const aspect = clamp(Math.round((10 * width) / height) / 10, 0.3, 5);
  const known = placements.get(tree);
  const placement = known?.aspect === aspect ? known.placement : placeParties(tree, aspect);
  placements.set(tree, { aspect, placement });
  return placement;
}

/** A network in pixels: all that stays put while the clock runs. It lists only what is in the frame. */
export class Projection {
  readonly tree: Tree;
  readonly placement: Placement;
  readonly palette: Palette;
  /** Pixels to one unit of the placement. */
  readonly unit: number;
  readonly points: Point[];
  readonly patches: Patch[] = [];
  readonly nodes = new Map<number, Point & Outline>();
  readonly bars = new Map<number, Bar>();
  /** For each party, the channel to its parent in the tree, or -1. Any other channel is a chord. */
  readonly spokes: Int32Array;
  readonly chords: number[] = [];
  /** The clusters that have been asked for, in the frame or not. */
  private readonly byHub = new Map<number, Patch>();
  private readonly colourOf: (hub: number) => string | undefined;

  constructor(
    readonly shown: Pictured,
    readonly options: ProjectionOptions,
  ) {
    const { width, height, camera = WHOLE_VIEW, morph } = options;
    this.tree = shown.tree ?? treeOf(shown);
    this.placement = placementOf(this.tree, options);
    this.palette = PALETTES[options.scheme];
    const { bounds, points } = this.placement;
    const margin = this.margin();
    const fit = Math.min((width - 2 * margin.x) / bounds.width, (height - 2 * margin.y) / bounds.height);
    const unit = clamp(fit, 1e-3, LARGEST_UNIT) * camera.zoom;
    this.unit = unit;
    this.points = points.map(({ x, y }, party) => {
      const point = {
        x: width / 2 + camera.x + (x - bounds.x - bounds.width / 2) * unit,
        y: height / 2 + camera.y + (y - bounds.y - bounds.height / 2) * unit,
      };
      return morph ? between(morph.from[party] ?? point, point, morph.share) : point;
    });
    this.spokes = new Int32Array(points.length).fill(-1);
    this.sortChannels();
    this.colourOf = clusterColours(this.tree);
    const near = this.clustersNearFrame();
    for (const patch of near) if (this.inFrame(patch, patch.r)) this.addPatch(patch);
    this.addBars(near);
  }

  patchOf(party: number): Patch {
    const hub = this.tree.hubOf(party);
    const patch = this.byHub.get(hub) ?? this.projected(this.placement.points[hub] as Cluster);
    this.byHub.set(hub, patch);
    return patch;
  }

  /** Where a channel's two ends are. */
  span(channel: number): Point[] {
    return endsOf(this.shown.record.network, channel).map((party) => this.points[party]);
  }

  /** Whether a party hangs on a channel that is not opened. */
  isCutOff(party: number): boolean {
    return this.shown.record.open[this.spokes[party]] === 0;
  }

  /** How a party is drawn, or would be if it were in the frame. */
  outline(party: number): Outline {
    const { folded, filled, spacing, reach } = this.patchOf(party);
    const { unit, shown } = this;
    if (this.tree.places) return { r: clamp(unit * 0.17, 3, 10), stretch: 0 };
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
  hit(point: Point, slack: number): Target | undefined {
    let best: { gap: number; target?: Target } = { gap: slack };
    const offer = (gap: number, kind: Target["kind"], index: number): void => {
      if (gap < best.gap) best = { gap, target: { kind, index } };
    };
    for (const [party, node] of this.nodes)
      offer(distance(point, node) - extent(node, bearing(node, point)) - slack / 2, "party", party);
    for (const { channel, own, other, width } of this.bars.values()) {
      offer(Math.max(0, distanceToSegment(point, own, other) - width / 2), "channel", channel);
    }
    return best.target;
  }

  patchAt(point: Point): Patch | undefined {
    return this.patches.find((patch) => distance(point, patch) <= Math.max(patch.r, 6));
  }

  private sortChannels(): void {
    const [{ tree, spokes }, { ends }] = [this, this.shown.record.network];
    for (let side = 0; side < ends.length; side += 2) {
      if (tree.parent[ends[side]] === ends[side + 1]) spokes[ends[side]] = channelOf(side);
      else if (tree.has(ends[side]) && tree.has(ends[side + 1])) this.chords.push(channelOf(side));
    }
  }

  /** Room at the frame's edge for names, which a cluster's rim holds only if they are short. */
  private margin(): Point {
    const { prepared } = this.shown;
    const sample: string[] = [];
    for (let party = 0; party < prepared.traffic.names.length && sample.length < 130; party++)
      if (this.tree.has(party)) sample.push(partyLabel(prepared, party, LONGEST_NAME));
    const widest = Math.min(
      Math.max(0, ...sample.map((text) => textWidth(text, { size: 12 }))),
      this.options.width / 7,
    );
    if (this.tree.places) return { x: widest + 14, y: 28 };
    if (this.tree.hubs.length > 1) return { x: Math.max(8, widest - 12), y: 8 };
    return {
      x: widest + Math.min(26, this.options.width / 14),
      y: sample.length > 20 ? Math.min(widest, this.options.height / 5) + 16 : Math.min(38, this.options.height / 6),
    };
  }

  private projected(cluster: Cluster): Patch {
    const { unit } = this;
    const { hub, filled } = cluster;
    const [r, reach, spacing] = [cluster.r * unit, cluster.reach * unit, cluster.spacing * unit];
    const crowded = reach < FOLD_BELOW.reach || spacing < (filled ? FOLD_BELOW.filledSpacing : FOLD_BELOW.spacing);
    const speck = hub !== this.tree.root && unit < FOLD_BELOW.unit;
    const folded = reach > 0 ? crowded || this.options.folded === true : speck;
    const { x, y } = this.points[hub];
    return { x, y, hub, filled, r, reach, spacing, folded, colour: this.colourOf(hub) ?? this.palette.faint };
  }

  /** Those in the frame, or whose bars may reach into it. */
  private clustersNearFrame(): Patch[] {
    const { width, height } = this.options;
    const { clusters } = this.placement;
    const cell =
      clusters.length > MOST_SPECKS && this.unit < FOLD_BELOW.unit ? Math.sqrt((width * height) / MOST_SPECKS) : 0;
    const [near, taken] = [[] as Patch[], new Set<number>()];
    for (const cluster of clusters) {
      const point = this.points[cluster.hub];
      const across = 2 * cluster.r * this.unit;
      if (!this.inFrame(point, across)) continue;
      if (across < cell) {
        const place = Math.floor(point.y / cell) * MOST_SPECKS + Math.floor(point.x / cell);
        if (taken.has(place)) continue;
        taken.add(place);
      }
      near.push(this.patchOf(cluster.hub));
    }
    return near;
  }

  private addPatch(patch: Patch): void {
    const { hub, filled, reach, spacing, folded } = patch;
    this.patches.push(patch);
    if (folded) return;
    for (const party of this.tree.members(hub)) {
      const point = this.points[party];
      if (this.inFrame(point, filled ? spacing : reach + 30))
        this.nodes.set(party, { ...point, ...this.outline(party) });
    }
  }

  private addBars(near: Patch[]): void {
    const { tree, points, unit, placement, spokes } = this;
    const { record, widest } = this.shown;
    const largest =
      widest || record.open.reduce((most, _, channel) => Math.max(most, capacityOf(record, channel)), 0) || 1;
    const thickest = clamp(unit * 0.26, 4.5, 22);
    const room = (party: number, angle: number): number => {
      const patch = this.patchOf(party);
      return patch.folded
        ? patch.r
        : extent(this.nodes.get(party) ?? this.outline(party), angle) + clamp(unit * 0.06, 1, 4);
    };
    const add = (channel: number, widest: number, longest: number, thinnest = 1.5): void => {
      if (channel < 0) return;
      const [first, second] = endsOf(record.network, channel);
      const [lower, upper] = [points[first], points[second]];
      const angle = bearing(lower, upper);
      const start = room(first, angle);
      const end = Math.min(distance(lower, upper) - room(second, angle), longest);
      if (end - start < SHORTEST_BAR) return;
      const width = Math.max(
        thinnest,
        widest * (0.25 + 0.75 * Math.sqrt(Math.min(1, capacityOf(record, channel) / largest))),
      );
      this.bars.set(channel, { channel, own: away(lower, angle, start), other: away(lower, angle, end), width });
    };
    for (const party of this.nodes.keys()) {
      if (tree.isHub(party)) continue;
      const { filled, spacing, reach } = this.patchOf(party);
      const widest = Math.min(thickest, filled ? spacing * 0.25 : Math.min(spacing * 0.4, 3.5 + spacing * 0.13));
      // Bars stop short of a busy hub, where they would run into each other.
      add(spokes[party], widest, filled ? spacing * 0.66 : reach * (1 - (0.9 * widest) / spacing));
    }
    if (!placement.packed) for (const hub of tree.hubs.slice(1)) add(spokes[hub], thickest, Infinity);
    // Chords cross each other, so the more there are, the thinner.
    const thinned = Math.min(1, Math.sqrt(tree.size / this.chords.length)) * (tree.places ? 0.75 : 1);
    for (const chord of this.chords) add(chord, thickest * thinned, Infinity, 0.6);
    for (const { hub, r, folded } of placement.packed ? near : []) {
      const longest = r * 1.35 + unit * 0.4;
      if (hub !== tree.root && longest - (folded ? r : 0) >= SHORTEST_BAR) add(spokes[hub], thickest, longest);
    }
  }
}

/** Each branch of the root has a colour, which the clusters below it share. The root's own cluster has none. */
export function clusterColours(tree: Tree): (hub: number) => string | undefined {
  const series = new Int8Array(tree.parent.length).fill(-1);
  let branches = 0;
  for (const hub of tree.hubs)
    series[hub] = tree.depth[hub] === 1 ? branches++ % SERIES.length : series[tree.parent[hub]];
  return (hub) => SERIES[series[hub]];
}
