import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { siteOf } from "../link/site.js";
import type { Change, Loop, Shown } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { numberField } from "../ui/controls.js";
import { messageOf } from "../ui/plain-text.js";
import { shared } from "../ui/styles.js";
import { Task } from "../ui/task.js";

export const dialogStyles = [
  shared,
  css`
    .range { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
    .range input { width: 100%; }
  `,
];

/** A dialog about what is shown. Its work ends when it closes, and a failure stays inside it. */
export class OutputDialog extends StoreElement {
  protected override watches: readonly Change[] = ["plan"];
  @state() protected failure?: string;
  protected readonly task = new Task(this);

  /** These dialogs open only once there is a plan. */
  protected get shown(): Shown {
    return this.store.shown as Shown;
  }

  /** Runs work in place of any earlier. Its failure is kept here, since some dialogs offer another way then. */
  protected attempt(work: (signal: AbortSignal) => Promise<void>, label = ""): void {
    this.failure = undefined;
    void this.task.start(label, (signal) =>
      work(signal).catch((error: unknown) => {
        if (!signal.aborted) this.failure = messageOf(error);
      }),
    );
  }

  protected failureNotice(): unknown {
    return this.failure ? html`<p class="notice error" role="alert">${this.failure}</p>` : nothing;
  }
}

/** One that gives a link to take away. */
export class LinkDialog extends OutputDialog {
  /** Empty while it is being written. */
  @state() protected link = "";

  protected writeLink(fragment: (signal: AbortSignal) => Promise<string>): void {
    this.link = "";
    this.attempt(async (signal) => {
      this.link = `${siteOf(this.store) ?? ""}#${await fragment(signal)}`;
    });
  }
}

/** The payments that a range holds, numbered from 1. Moving one end past the other takes that along. */
export function rangeFields([from, to]: Loop, payments: number, choose: (range: Loop) => void): TemplateResult {
  const limits = { min: 1, max: payments };
  return html`<div class="range">
    ${numberField("From payment", from + 1, limits, (first = 1) => choose([first - 1, Math.max(first, to)]))}
    ${numberField("To payment", to, limits, (last = 1) => choose([Math.min(from, last - 1), last]))}
  </div>`;
}

/** The loop that is playing, or else a few payments from the clock on. */
export function rangeAt({ loop, step, length }: { loop?: Loop; step: number; length: number }): Loop {
  const few = 8;
  if (loop && loop[0] < Math.min(loop[1], length)) return [loop[0], Math.min(loop[1], length)];
  const to = Math.min(Math.max(step - 1, 0) + few, length);
  return [Math.max(to - few, 0), to];
}

/** Says so when links lead to this machine alone. */
export function localNotice(site: string): unknown {
  if (!/^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])[:/]/.test(site)) return nothing;
  return html`<p class="small muted">This playground runs on your own machine, so the address works only here.
    For other people, host the site, or export it as one HTML file.</p>`;
}
