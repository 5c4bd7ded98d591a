// The picture as files.
import { paint, toSvg } from "../../network/shapes.js";
import { type Look, SIZE, sheet } from "./sheet.js";

const PNG_SCALE = 2;

/** Draws any moment on a canvas of `scale` times the picture's size. */
export function painter(look: Look, scale: number, canvas = document.createElement("canvas")) {
  Object.assign(canvas, { width: SIZE.width * scale, height: SIZE.height * scale });
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.scale(scale, scale);
  const shapesAt = sheet(look);
  return { context, paint: (time: number): void => paint(context, shapesAt(time)) };
}

export function svg(look: Look, time: number): Blob {
  const title = look.shown.prepared.settings.title ?? "A payment channel network";
  return new Blob([toSvg(sheet(look)(time), SIZE, title)], { type: "image/svg+xml" });
}

export function png(look: Look, time: number): Promise<Blob> {
  const { context, paint } = painter(look, PNG_SCALE);
  paint(time);
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser could not write the PNG.")))),
  );
}
