// The picture as files.
import { Picture } from "../../network/picture.js";
import type { Shown } from "../../state/store.js";

export interface Look {
  shown: Shown;
  scheme: "light" | "dark";
}

export const SIZE = { width: 960, height: 600 };
const PNG_SCALE = 2;

/** Draws any moment on a canvas of `scale` times the picture's size. */
export function painter({ shown, scheme }: Look, scale: number, canvas = document.createElement("canvas")) {
  Object.assign(canvas, { width: SIZE.width * scale, height: SIZE.height * scale });
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.scale(scale, scale);
  const picture = new Picture(shown, { ...SIZE, scheme });
  return { context, paint: (time: number): void => picture.paint(context, time) };
}

export function svg({ shown, scheme }: Look, time: number): Blob {
  return new Blob([new Picture(shown, { ...SIZE, scheme }).svg(time)], { type: "image/svg+xml" });
}

export function png(look: Look, time: number): Promise<Blob> {
  const { context, paint } = painter(look, PNG_SCALE);
  paint(time);
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser could not write the PNG.")))),
  );
}
