// The few shapes that a picture is made of, and how they reach a canvas or an SVG file.
import { SANS } from "../ui/palette.js";
import { type Box, type Disc, type Point, type Size, TURN } from "./geometry.js";

export interface Paint {
  fill?: string;
  stroke?: string;
  /** Of the stroke. */
  weight?: number;
  opacity?: number;
}

export interface Font {
  size: number;
  bold?: boolean;
}

export type Shape = Paint &
  (
    | { kind: "line"; points: Point[]; round?: boolean; dash?: number[] }
    | ({ kind: "disc" } & Disc)
    | ({ kind: "box"; corner: number } & Box)
    /** Centred on its point, and turned about it. A stroke is a halo. */
    | ({ kind: "text"; text: string; angle?: number } & Font & Point)
  );

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** From the middle of a line of text down to its baseline, in ems. */
const BASELINE = 0.35;

const fontOf = ({ size, bold }: Font): string => `${bold ? 600 : 400} ${size}px ${SANS}`;
let ruler: Context | null | undefined;

export function textWidth(text: string, font: Font): number {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return text.length * font.size * 0.6;
  ruler.font = fontOf(font);
  return ruler.measureText(text).width;
}

export function paint(context: Context, shapes: readonly Shape[]): void {
  context.save();
  context.textAlign = "center";
  context.lineJoin = "round";
  for (const shape of shapes) {
    const { fill, stroke } = shape;
    context.globalAlpha = shape.opacity ?? 1;
    if (fill) context.fillStyle = fill;
    if (stroke) [context.strokeStyle, context.lineWidth] = [stroke, shape.weight ?? 1];
    if (shape.kind === "text") {
      context.font = fontOf(shape);
      context.save();
      context.translate(shape.x, shape.y);
      context.rotate(shape.angle ?? 0);
      if (stroke) context.strokeText(shape.text, 0, shape.size * BASELINE);
      context.fillText(shape.text, 0, shape.size * BASELINE);
      context.restore();
      continue;
    }
    context.beginPath();
    if (shape.kind === "disc") context.arc(shape.x, shape.y, shape.r, 0, TURN);
    else if (shape.kind === "box") context.roundRect(shape.x, shape.y, shape.width, shape.height, shape.corner);
    else {
      for (const { x, y } of shape.points) context.lineTo(x, y);
      context.lineCap = shape.round ? "round" : "butt";
      if (shape.dash) context.setLineDash(shape.dash);
    }
    if (fill) context.fill();
    if (stroke) context.stroke();
    if ("dash" in shape) context.setLineDash([]);
  }
  context.restore();
}

export function toSvg(shapes: readonly Shape[], { width, height }: Size, title: string): string {
  const frame = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}`, role: "img" };
  const inherited = { "font-family": SANS, "text-anchor": "middle", "stroke-linejoin": "round", fill: "none" };
  const content = [element("title", {}, escapeXml(title)), ...shapes.map(svgShape)];
  return `${element("svg", { ...frame, ...inherited }, `\n${content.join("\n")}\n`)}\n`;
}

function svgShape(shape: Shape): string {
  const style = { fill: shape.fill, stroke: shape.stroke, "stroke-width": shape.weight, opacity: shape.opacity };
  switch (shape.kind) {
    case "disc":
      return element("circle", { cx: shape.x, cy: shape.y, r: shape.r, ...style });
    case "box":
      return element("rect", {
        x: shape.x,
        y: shape.y,
        width: shape.width,
        height: shape.height,
        rx: shape.corner,
        ...style,
      });
    case "line":
      return element("polyline", {
        points: shape.points.map(({ x, y }) => `${short(x)},${short(y)}`).join(" "),
        "stroke-linecap": shape.round ? "round" : undefined,
        "stroke-dasharray": shape.dash?.join(" "),
        ...style,
      });
    case "text": {
      const { x, y, angle, size, bold, stroke } = shape;
      const transform = angle ? `rotate(${short((angle * 360) / TURN)} ${short(x)} ${short(y)})` : undefined;
      const font = { "font-size": size, "font-weight": bold ? 600 : undefined, "paint-order": stroke && "stroke" };
      return element("text", { x, y: y + size * BASELINE, transform, ...font, ...style }, escapeXml(shape.text));
    }
  }
}

const short = (value: number): number => Math.round(value * 100) / 100;

function element(name: string, attributes: Record<string, string | number | undefined>, content = ""): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === "number" ? short(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

/** Also replaces the characters that XML cannot hold at all. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
