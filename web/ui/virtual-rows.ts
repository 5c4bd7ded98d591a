import { css, html, type ReactiveControllerHost, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { cssProperties } from "./css-properties.js";

const ROW = 36;
const SPARE_ROWS = 6;
/** Browsers cap an element's height, so a longer list scrolls proportionally faster. */
const TALLEST = 8_000_000;

/** Rows are grids: set `--columns` on the table. */
export const rowStyles = css`
  .scroller { overflow-y: auto; overflow-anchor: none; scrollbar-width: thin; outline-offset: -2px; }
  .extent { position: relative; overflow: clip; }
  .window { position: absolute; inset-inline: 0; }
  .scroller, .head { scrollbar-gutter: stable; scrollbar-width: thin; }
  .head { overflow: hidden; color: var(--ds-muted); font-size: 12px; }
  [role="row"] {
    display: grid; grid-template-columns: var(--columns); align-items: center; gap: clamp(6px, 1.6cqw, 16px);
    height: ${ROW}px; padding: 0 8px; border-bottom: 1px solid var(--ds-wash);
  }
  [role="row"] > * { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  [role="row"] > [role="columnheader"] { line-height: 1.15; white-space: normal; }
  [role="row"] button { min-height: 28px !important; outline-offset: -2px; }
  [role="row"][aria-current="true"] { background: var(--ds-highlight); }
`;

/** A table of any length that renders only the rows in view. */
export class VirtualRows {
  private readonly scroller = createRef<HTMLElement>();
  private count = 0;
  private scrolled = 0;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly mostVisible = 9,
  ) {}

  /** `row` renders an element with the role `row` and, as its `aria-rowindex`, its index plus 2. */
  render(label: string, head: TemplateResult, count: number, row: (index: number) => TemplateResult): TemplateResult {
    this.count = count;
    const scrolled = Math.min(this.scrolled, this.extent - this.height);
    const offset = scrolled * this.pace;
    const first = Math.max(0, Math.floor(offset / ROW) - SPARE_ROWS);
    const length = Math.min(count - first, this.mostVisible + 2 * SPARE_ROWS + 1);
    const indices = Array.from({ length }, (_, index) => first + index);
    const scroll = (event: Event): void => {
      this.scrolled = (event.target as HTMLElement).scrollTop;
      this.host.requestUpdate();
    };
    return html`<div role="table" aria-label=${label} aria-rowcount=${count + 1}>
      <div class="head" role="rowgroup"><div role="row" aria-rowindex="1">${head}</div></div>
      <div class="scroller" role="rowgroup" tabindex="0" @scroll=${scroll} ${ref(this.scroller)} ${cssProperties({ height: `${this.height}px` })}>
        <div class="extent" ${cssProperties({ height: `${this.extent}px` })}>
          <div class="window" ${cssProperties({ top: `${scrolled - offset + first * ROW}px` })}>${repeat(indices, (index) => index, row)}</div>
        </div>
      </div>
    </div>`;
  }

  /** Scrolls the table, and never the page, so that a row is in view. */
  reveal(index: number): void {
    const offset = this.scrolled * this.pace;
    const wanted = Math.min(index * ROW, Math.max(offset, (index + 1) * ROW - this.height));
    if (Math.abs(wanted - offset) <= this.pace || !this.scroller.value) return;
    this.scrolled = wanted / this.pace;
    this.scroller.value.scrollTop = this.scrolled;
    this.host.requestUpdate();
  }

  private get height(): number {
    return Math.min(this.count, this.mostVisible) * ROW;
  }

  private get extent(): number {
    return Math.min(this.count * ROW, TALLEST);
  }

  private get pace(): number {
    return (this.count * ROW - this.height) / (this.extent - this.height) || 1;
  }
}
