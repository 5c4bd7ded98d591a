import { between, distance, type Point } from "./geometry.js";

export interface GestureHandlers {
  hover(point: Point | undefined): void;
  tap(point: Point, touch: boolean): void;
  /** Magnifies about a point, then shifts. */
  move(about: Point, factor: number, shift: Point): void;
  /** What a drag from here would carry. Without anything, it pans. */
  grab(point: Point, event: PointerEvent): Carried | undefined;
}

export interface Carried {
  carry(point: Point): void;
  /** Without a point, the drag was called off. */
  release(point: Point | undefined): void;
}

/** A press that strays farther than this is a drag. */
const TAP_SLACK = 6;

export function pointIn(surface: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  // A slide deck may have scaled the element.
  const { left, top, width } = surface.getBoundingClientRect();
  const scale = surface.offsetWidth / width;
  return { x: (clientX - left) * scale, y: (clientY - top) * scale };
}

/**
 * Mouse, pen and touch on the picture. The page keeps its scrolling: the wheel zooms only with Ctrl or ⌘
 * (as a trackpad's pinch does), and one finger moving up or down is left to the browser by `touch-action: pan-y`,
 * unless it came down on something to carry.
 */
export function listenForGestures(surface: HTMLElement, handlers: GestureHandlers): void {
  const pressed = new Map<number, Point>();
  let press: { start: Point; mode: "tap" | "pan" | "carry"; carried?: Carried } | undefined;
  const pointOf = (event: MouseEvent): Point => pointIn(surface, event);

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    pressed.set(event.pointerId, pointOf(event));
    surface.setPointerCapture(event.pointerId);
    if (press?.mode === "carry") press.carried?.release(undefined);
    const start = pointOf(event);
    press = pressed.size === 1 ? { start, mode: "tap", carried: handlers.grab(start, event) } : { start, mode: "pan" };
  });

  surface.addEventListener("pointermove", (event) => {
    const [point, before] = [pointOf(event), pressed.get(event.pointerId)];
    if (!before || !press) return handlers.hover(event.pointerType === "touch" ? undefined : point);
    if (press.mode === "tap") {
      if (distance(point, press.start) <= TAP_SLACK) return;
      press.mode = press.carried ? "carry" : "pan";
    }
    pressed.set(event.pointerId, point);
    if (press.mode === "carry") return press.carried?.carry(point);
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    const [from, to] = other ? [between(before, other, 0.5), between(point, other, 0.5)] : [before, point];
    const factor = other ? distance(point, other) / (distance(before, other) || 1) : 1;
    handlers.move(from, factor, { x: to.x - from.x, y: to.y - from.y });
  });

  const lift = (event: PointerEvent): void => {
    if (!pressed.delete(event.pointerId)) return;
    const point = event.type === "pointerup" ? pointOf(event) : undefined;
    if (press?.mode === "carry") press.carried?.release(point);
    else if (press?.mode === "tap" && point) handlers.tap(point, event.pointerType === "touch");
    if (pressed.size === 0) press = undefined;
  };
  surface.addEventListener("pointerup", lift);
  surface.addEventListener("pointercancel", lift);
  surface.addEventListener("pointerleave", () => handlers.hover(undefined));

  const active = { passive: false };
  surface.addEventListener(
    "touchmove",
    (event) => (event.touches.length > 1 || press?.carried) && event.cancelable && event.preventDefault(),
    active,
  );
  surface.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const notch = Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) * (event.deltaMode ? 16 : 1), 40);
      handlers.move(pointOf(event), Math.exp(-notch / 100), { x: 0, y: 0 });
    },
    active,
  );
}
