import type { Shown } from "../state/store.js";
import type { Size } from "./geometry.js";
import { Scene } from "./scene.js";
import { type Context, paint, type Shape, toSvg } from "./shapes.js";
import { Stage } from "./stage.js";

/** A plan's whole network on an opaque ground, off screen. Sizes are CSS pixels; `time` is the clock's. */
export class Picture {
  private readonly scene: Scene;

  constructor(shown: Shown, options: Size & { scheme: "light" | "dark" }) {
    this.scene = new Scene(new Stage(shown, options));
  }

  paint(context: Context, time: number): void {
    paint(context, this.shapes(time));
  }

  svg(time: number): string {
    const { shown, options } = this.scene.stage;
    return toSvg(this.shapes(time), options, shown.packed.settings.title ?? "A payment channel network");
  }

  private shapes(time: number): Shape[] {
    const { options, palette } = this.scene.stage;
    const ground: Shape = {
      kind: "box",
      x: 0,
      y: 0,
      width: options.width,
      height: options.height,
      corner: 0,
      fill: palette.paper,
    };
    return [ground, ...this.scene.still, ...this.scene.moving({ time })];
  }
}
