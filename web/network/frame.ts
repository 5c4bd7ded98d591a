import type { Pictured } from "./balances.js";
import type { Projection } from "./projection.js";
import type { Shape } from "./shapes.js";

/** What the picture shows in place of the plan, at one time of the clock. */
export interface Frame {
  pictured: Pictured;
  /** The scenario's index of each party pictured. */
  parties: readonly number[];
  /** Among the payments pictured. */
  time: number;
  /** Funds move, but no payment is drawn. */
  bare?: boolean;
  /** Marked as if selected. */
  channels?: readonly number[];
  marks(projection: Projection): Marks;
}

/** Drawn under and over the channels. */
export interface Marks {
  under?: Shape[];
  over?: Shape[];
}

export interface FrameSource {
  at(time: number): Frame;
}
