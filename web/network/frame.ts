import type { Pictured, Projection } from "./projection.js";
import type { Moment } from "./scene.js";
import type { Shape } from "./shapes.js";

/** What the picture shows at one time of the clock. */
export interface Frame extends Moment {
  pictured: Pictured;
  marks?(projection: Projection): Marks;
}

/** Drawn under and over the channels. */
export interface Marks {
  under?: Shape[];
  over?: Shape[];
}

export interface FrameSource {
  at(time: number): Frame;
}
