import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../../engine/engine.js";
import { sectionStyles } from "../../kit/sidebar-styles.js";
import type { Change, Shown } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { progressBar } from "../../ui/controls.js";
import { define } from "../../ui/define.js";
import { formatBare, formatNumber, formatShort } from "../../ui/format.js";
import { icons } from "../../ui/icons.js";
import { hasStatement } from "../../ui/prices.js";
import { shared } from "../../ui/styles.js";
import type { Hindsight } from "../../wasm/doublestar.js";

/** The check solves twice more, so beyond this many payments times effort it waits to be asked. */
const MOST_WORK_UNASKED = 5000;

function runsUnasked({ accepted, prepared: { settings } }: Shown): boolean {
  return accepted.length * Math.max(settings.effort ?? 1, 1) <= MOST_WORK_UNASKED;
}

/** What the plan's funds cost someone who cannot see the future. */
class HindsightCheck extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status"];
  @state() private result?: { shown: Shown; figures?: Hindsight; error?: string };
  @state() private running?: { shown: Shown; control: AbortController };

  static override styles = [
    shared,
    sectionStyles,
    css`
      th, td { padding: 2px 0 2px 8px; border: 0; font-weight: 400; }
      th:first-child { padding-left: 0; }
      thead th { font-weight: 400; white-space: nowrap; }
      details { padding-top: 5px; border-top: 1px solid var(--ds-line); }
      summary { min-height: 24px; font-size: inherit; font-weight: 400; }
      summary .number { margin-left: auto; }
      [open] > summary { margin-bottom: 4px; }
      .stale { color: var(--ds-muted); }
    `,
  ];

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stop();
  }

  protected override willUpdate(): void {
    const { shown, status } = this.store;
    if (this.running && this.running.shown !== shown) this.stop();
    if (!this.store.hasPaymentsOf(this.result?.shown.prepared)) this.result = undefined;
    const settled = this.isConnected && status !== "solving" && shown?.finished && this.result?.shown !== shown;
    if (settled && !this.running && runsUnasked(shown)) void this.check(shown);
  }

  protected override render(): unknown {
    const { shown } = this.store;
    if (!shown || shown.accepted.length === 0) return nothing;
    const { result } = this;
    const fresh = result?.shown === shown;
    const coming = runsUnasked(shown) && (shown.finished || this.store.status === "solving");
    // The last figures for the same payments stay, faded, while the next are on their way.
    const figures = fresh || coming ? result?.figures : undefined;
    const total = figures
      ? formatBare(figures.same_traffic.cost.total, shown.prepared)
      : coming
        ? "…"
        : html`<span class="small">not run</span>`;
    return html`<details>
      <summary>${hasStatement(shown.solution.summary) ? "Total cost without foresight" : "Without foresight"} ${icons.right}<span class="number ${figures && fresh ? "" : "stale"}">${total}</span></summary>
      <div class="section">
        <p class="small muted">The plan knows every payment in advance. An operator with the same funds takes each as it comes, if it fits.</p>
        ${result && figures ? this.table(result.shown, figures, fresh) : this.offer(shown, coming)}
      </div>
    </details>`;
  }

  private offer(shown: Shown, coming: boolean): unknown {
    const { result } = this;
    if (result?.shown === shown && result.error) return html`<p class="notice error">${result.error}</p>`;
    if (coming) return nothing;
    if (this.running) return progressBar("Checking", undefined, () => this.stop());
    return html`<p><button @click=${() => this.check(shown)}>Work out that cost</button></p>`;
  }

  private table(shown: Shown, { same_traffic, held_out }: Hindsight, fresh: boolean): TemplateResult {
    const row = (label: string, ...totals: number[]) => html`<tr><th scope="row">${label}</th>
      ${totals.map((total) => html`<td class="number">${formatBare(total, shown.prepared, (cost) => (cost < 1e7 ? formatNumber : formatShort)(cost))}</td>`)}</tr>`;
    return html`<table class=${fresh ? "" : "stale"} aria-busy=${!fresh}>
        <thead><tr><td></td><th class="number">Planned</th><th class="number">As they come</th></tr></thead>
        <tbody>
          ${row("All payments", shown.funding.cost.total, same_traffic.cost.total)}
          ${held_out ? row("Later half*", held_out.foresight.cost.total, held_out.first_come.cost.total) : nothing}
        </tbody>
      </table>
      ${held_out ? html`<p class="small muted">* Held out: the operator’s funds are planned from the earlier half alone.</p>` : nothing}`;
  }

  private async check(shown: Shown): Promise<void> {
    const control = new AbortController();
    this.running = { shown, control };
    const outcome = await run("hindsight", [shown.prepared, shown.solution.parent, shown.accepted], control).then(
      (figures) => ({ figures }),
      (error: Error) => ({ error: error.message }),
    );
    if (!control.signal.aborted) [this.result, this.running] = [{ shown, ...outcome }, undefined];
  }

  private stop(): void {
    this.running?.control.abort();
    this.running = undefined;
  }
}

define("ds-hindsight", HindsightCheck);
