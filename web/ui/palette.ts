// Blue against amber, and teal against red, stay apart under the common kinds of colour blindness.
// Accept and reject also differ in shape wherever they are drawn.
const light = {
  /** The page. */
  paper: "#fbfaf6",
  /** Controls and dialogs. */
  surface: "#ffffff",
  /** Tracks, hovered rows and other quiet fills. */
  wash: "#f0eee7",
  line: "#dedbd1",
  /** Marks that must be seen but not read. */
  faint: "#aaa79d",
  muted: "#64656b",
  ink: "#1d2330",
  accent: "#2160b4",
  /** Behind whatever is selected. */
  highlight: "#e6eefa",
  /** A channel's funds at its end farther from the root, and at its nearer end. */
  own: "#3574c9",
  other: "#f0b040",
  accept: "#07717f",
  reject: "#c4302f",
  /** The parts of a cost. */
  channels: "#c6c5c2",
  capacity: "#4a5d80",
  rejection: "#ec8670",
};

export type Palette = typeof light;

const dark: Palette = {
  paper: "#13161d",
  surface: "#1c202a",
  wash: "#242935",
  line: "#323846",
  faint: "#636b7d",
  muted: "#a2a9b8",
  ink: "#eceef3",
  accent: "#86b6f7",
  highlight: "#1e2f4a",
  own: "#5596ec",
  other: "#f2bb58",
  accept: "#62d5d8",
  reject: "#ff8072",
  channels: "#5a6378",
  capacity: "#9db2d9",
  rejection: "#d2604f",
};

/** Each colour is also the CSS property `--ds-<name>`. */
export const PALETTES = { light, dark };

/** For clusters and the lines of a chart, in either theme. Also `--ds-series-0` to `--ds-series-7`. */
export const SERIES = ["#3f87d4", "#dd8a1c", "#1a9e83", "#c76ba3", "#8672d6", "#d2603a", "#4fb0cf", "#8d9a35"];

/** The colour `share` of the way from one `#rrggbb` to another. */
export function mix(from: string, to: string, share: number): string {
  const part = (colour: string, at: number): number => Number.parseInt(colour.slice(at, at + 2), 16);
  const parts = [1, 3, 5].map((at) => Math.round(part(from, at) + (part(to, at) - part(from, at)) * share));
  return `#${parts.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

export const SANS = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';
export const SERIF =
  'Charter, "Bitstream Charter", "Charis SIL", "Iowan Old Style", "Sitka Text", Cambria, Georgia, serif';
