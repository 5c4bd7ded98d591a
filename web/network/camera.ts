import { clamp, type Point } from "./geometry.js";
import { type Camera, type Projection, WHOLE_VIEW } from "./projection.js";

/** The closest view gives each party this many pixels. */
const CLOSEST_UNIT = 260;

/** The camera magnified about a point of the projection, then shifted. It never loses sight of the network. */
export function moved(projection: Projection, camera: Camera, about: Point, factor: number, shift: Point): Camera {
  const { width, height, camera: staged = WHOLE_VIEW } = projection.options;
  const zoom = clamp(camera.zoom * factor, 1, Math.max(2, (CLOSEST_UNIT * staged.zoom) / projection.unit));
  const along = (axis: "x" | "y", size: number): number => {
    const fromMiddle = about[axis] - size / 2;
    const slack = (size * (zoom - 1)) / 2 + (size / 3) * Math.min(zoom - 1, 1);
    return clamp(fromMiddle + ((camera[axis] - fromMiddle) * zoom) / camera.zoom + shift[axis], -slack, slack);
  };
  return { zoom, x: along("x", width), y: along("y", height) };
}

/** The projection's camera with a point brought to the middle and magnified. */
export function centredOn(projection: Projection, point: Point, factor: number): Camera {
  const { width, height, camera = WHOLE_VIEW } = projection.options;
  return moved(projection, camera, point, factor, { x: width / 2 - point.x, y: height / 2 - point.y });
}
