// What the reader drags in the picture: a payment from party to party, a channel's balance, or a party to a cluster.
import { capacityOf } from "../state/channels.js";
import { between, distance, nearestShare, type Point } from "./geometry.js";
import type { Carried } from "./gestures.js";
import type { Patch, Projection } from "./projection.js";
import type { Shape } from "./shapes.js";

/** What the reader asks of the balances shown. A `share` is that of the channel's first end, and a `nudge` adds to it. */
export type Gesture =
  { kind: "send"; from: number; to: number } | { kind: "shift"; channel: number; share?: number; nudge?: number };

/** In pixels: how near a finger must come to the split of a bar, and a drag to its payee. */
const KNOB = 20;
const SNAP = 36;

function partyNear({ nodes }: Projection, point: Point, but: number): number | undefined {
  let best: { gap: number; party?: number } = { gap: SNAP };
  for (const [party, node] of nodes) {
    const gap = distance(point, node) - node.r - node.stretch;
    if (gap < best.gap) best = { gap, party };
  }
  return best.party === but ? undefined : best.party;
}

/** A dashed line that follows the pointer, and a ring on where it would end. */
function thread({ palette }: Projection, from: Point, at: Point, end?: Point & { r: number }): Shape[] {
  const stroke = palette.accent;
  return [
    ...(end ? [{ kind: "disc", x: end.x, y: end.y, r: end.r, stroke, weight: 2.5 } as const] : []),
    { kind: "line", points: [from, at], stroke, weight: 2, dash: [5, 4] },
    { kind: "disc", ...at, r: 7, fill: palette.surface, stroke, weight: 2.5 },
  ];
}

type Show = (shapes: Shape[]) => void;

export function sending(projection: Projection, from: number, show: Show, make: (gesture: Gesture) => void): Carried {
  return {
    carry(at) {
      const payee = projection.nodes.get(partyNear(projection, at, from) ?? -1);
      show(thread(projection, projection.points[from], at, payee && { ...payee, r: payee.r + payee.stretch + 6 }));
    },
    release(at) {
      const to = at && partyNear(projection, at, from);
      show([]);
      if (to !== undefined) make({ kind: "send", from, to });
    },
  };
}

/** A finger must come down where the bar is split, since elsewhere it scrolls the page. */
export function shifting(
  projection: Projection,
  channel: number,
  finger: { at: Point; held: number } | undefined,
  make: (gesture: Gesture) => void,
): Carried | undefined {
  const [bar, capacity] = [projection.bars.get(channel), capacityOf(projection.shown.record, channel)];
  if (!bar || !capacity) return undefined;
  if (finger && distance(finger.at, between(bar.own, bar.other, finger.held / capacity)) > KNOB) return undefined;
  return { carry: (at) => make({ kind: "shift", channel, share: nearestShare(at, bar.own, bar.other) }), release() {} };
}

export function moving(projection: Projection, party: number, show: Show, move: (hub: number) => void): Carried {
  const cluster = (at?: Point): Patch | undefined => {
    const patch = at && projection.patchAt(at);
    return patch?.hub === projection.tree.parent[party] ? undefined : patch;
  };
  return {
    carry: (at) => show(thread(projection, cluster(at) ?? projection.points[party], at, cluster(at))),
    release(at) {
      const hub = cluster(at)?.hub;
      show([]);
      if (hub !== undefined) move(hub);
    },
  };
}
