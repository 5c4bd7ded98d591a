import { GIFEncoder, nearestColorIndex, type Palette, quantize } from "gifenc";
import type { Loop } from "../../state/store.js";
import { painter } from "./image.js";
import type { Look } from "./sheet.js";

const FRAME_MS = 50;
const FRAMES_PER_PAYMENT = 20;
/** Half a minute. A long range plays faster to fit. */
const MOST_FRAMES = 600;
const LAST_FRAME_MS = 1500;
const SAMPLED_FRAMES = 8;
/** The index of pixels that stay as they were, which is most of each frame. */
const UNCHANGED = 255;
const KEEP_PREVIOUS = 1;

/** One palette for all frames, so that colours do not flicker. */
function paletteOf(samples: Uint8ClampedArray[]): Palette {
  const all = new Uint8ClampedArray(samples.length * samples[0].length);
  for (const [index, sample] of samples.entries()) all.set(sample, index * sample.length);
  return quantize(all, UNCHANGED);
}

function indexer(palette: Palette): (rgba: Uint8ClampedArray) => Uint8Array {
  const nearest = new Map<number, number>();
  let previous: Int32Array | undefined;
  return (rgba) => {
    const pixels = new Int32Array(rgba.buffer);
    const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
    for (let place = 0; place < pixels.length; place++) {
      const pixel = pixels[place];
      if (pixel === previous?.[place]) continue;
      if (!nearest.has(pixel))
        nearest.set(pixel, nearestColorIndex(palette, [...rgba.subarray(place * 4, place * 4 + 3)]));
      indices[place] = nearest.get(pixel) as number;
    }
    previous = pixels;
    return indices;
  };
}

/** Unlike a timer, a message is not slowed in a background tab. */
function letPageRespond(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  }).finally(() => port1.close());
}

export async function gif(
  look: Look,
  [from, to]: Loop,
  signal: AbortSignal,
  report: (fraction: number) => void,
): Promise<Blob> {
  const { context, paint } = painter(look, 1);
  const { width, height } = context.canvas;
  const pixelsAt = (share: number): Uint8ClampedArray => {
    paint(from + share * (to - from));
    return context.getImageData(0, 0, width, height).data;
  };
  const palette = paletteOf(
    Array.from({ length: SAMPLED_FRAMES }, (_, index) => pixelsAt((index + 0.6) / SAMPLED_FRAMES)),
  );
  const padded = Array.from({ length: UNCHANGED + 1 }, (_, index) => palette[index] ?? palette[0]);
  const [encoder, indicesOf] = [GIFEncoder(), indexer(palette)];
  const last = Math.max(Math.min((to - from) * FRAMES_PER_PAYMENT, MOST_FRAMES), 1);
  for (let frame = 0; frame <= last; frame++) {
    encoder.writeFrame(indicesOf(pixelsAt(frame / last)), width, height, {
      ...(frame === 0 ? { palette: padded } : { transparent: true, transparentIndex: UNCHANGED }),
      delay: frame === last ? LAST_FRAME_MS : FRAME_MS,
      dispose: KEEP_PREVIOUS,
    });
    report(frame / last);
    await letPageRespond();
    signal.throwIfAborted();
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}
