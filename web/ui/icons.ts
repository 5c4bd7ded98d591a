import { html, type TemplateResult } from "lit";

/** An icon from the outline of a path on a 16 by 16 grid. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}

export const icons = {
  play: html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="M5 3v10l8-5z" fill="currentColor" /></svg>`,
  pause: icon("M4.5 3h1v10h-1zM10.5 3h1v10h-1z"),
  first: icon("M4 3.5v9M12 3.5 7 8l5 4.5"),
  last: icon("M12 3.5v9M4 3.5 9 8l-5 4.5"),
  left: icon("M10.5 3.5 5.5 8l5 4.5"),
  right: icon("M5.5 3.5l5 4.5-5 4.5"),
  up: icon("M8 13V3M4 7l4-4 4 4"),
  down: icon("M8 3v10M4 9l4 4 4-4"),
  check: icon("M3 8.5 6.5 12 13 4.5"),
  close: icon("M4 4l8 8M12 4l-8 8"),
  plus: icon("M8 3v10M3 8h10"),
  minus: icon("M3 8h10"),
  fit: icon("M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10"),
  fold: icon("M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 5.4v.1M5.7 9.4v.1M10.3 9.4v.1"),
  help: icon("M5.5 5.8a2.5 2.5 0 1 1 3.7 2.2C8.4 8.5 8 9 8 10M8 12.8v.1"),
  undo: icon("M5.5 3 2.5 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7"),
  redo: icon("M10.5 3l3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3"),
  flip: icon("M2.5 5h11l-3-3M13.5 11h-11l3 3"),
  edit: icon("M2.5 13.5l.7-3.2L11 2.5 13.5 5l-7.8 7.8z"),
  trash: icon("M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9"),
  upload: icon("M8 10V2.5M5 5.5l3-3 3 3M2.5 10v3.5h11V10"),
  download: icon("M8 2.5V10M5 7l3 3 3-3M2.5 10v3.5h11V10"),
  link: icon("M6 10l4-4M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1"),
  code: icon("M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5"),
  copy: icon("M5.5 5.5h8v8h-8zM2.5 10.5v-8h8"),
  grid: icon("M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z"),
  book: icon("M8 4.5C6.5 3 4 3 2 3v9.5c2 0 4.5 0 6 1.2 1.5-1.2 4-1.2 6-1.2V3c-2 0-4.5 0-6 1.5v9"),
  shuffle: icon("M13.5 8A5.5 5.5 0 1 1 11.8 4M12.5 1.5v3h-3"),
  theme: icon("M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a4.8 4.8 0 0 0 7 7z"),
};
