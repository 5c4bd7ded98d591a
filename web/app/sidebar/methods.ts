import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { costStyles, stackedBar } from "../../kit/cost-parts.js";
import { sectionStyles } from "../../kit/sidebar-styles.js";
import type { Change, Shown } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { cssProperties } from "../../ui/css-properties.js";
import { formatBare, formatNumber, formatShort, METHOD_LABELS } from "../../ui/format.js";
import { hasStatement } from "../../ui/prices.js";
import { shared } from "../../ui/styles.js";
import type { Cost, Method, Prepared, Rival } from "../../wasm/doublestar.js";

const GLOSSES: Record<Method, string> = {
  best: "a search",
  exact: "a proof, for few payments",
  paper: "the published algorithm",
  "accept-all": "whatever can be carried",
  "reject-all": "carry nothing",
};
const EFFORTS = [0, 0.25, 1, 4, 16];

/** Every method's cost on the same channels. A row is also the button that chooses its method. */
class Methods extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status", "layout"];
  /** The last comparison, shown faded until the next arrives. */
  private known?: { prepared: Prepared; rivals: Rival[] };

  static override styles = [
    shared,
    sectionStyles,
    costStyles,
    css`
      h3 span { font-weight: 400; }
      .rows { display: grid; margin: -2px -8px 0; }
      .rows button { position: relative; display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 8px; padding: 2px 8px 0; font-weight: 400; text-align: left; white-space: normal; }
      .rows .small { font-weight: 400; }
      .rows button:disabled { opacity: 1; }
      .rows button[aria-pressed="true"] { background: var(--ds-highlight); font-weight: 600; }
      .track { position: relative; grid-area: 2 / 1 / auto / -1; height: 11px; }
      .stacked { height: 6px; }
      .track i { transition: width 0.2s; }
      .stale i { opacity: 0.4; }
      span.bound { position: absolute; top: -2px; bottom: 3px; border-left: 1px dashed var(--ds-ink); transition: left 0.2s; }
      .heading select { min-height: 24px; padding: 0 2px; border-color: transparent; background: var(--ds-paper); field-sizing: content; }
      @media (pointer: coarse) { .rows button { min-height: 36px; } .heading select { font-size: 12px; } }
    `,
  ];

  protected override render(): unknown {
    const { store } = this;
    const { shown, wanted } = store;
    if (!shown || !wanted) return nothing;
    const { rivals, summary } = shown.solution;
    if (rivals.length > 0) this.known = { prepared: shown.prepared, rivals };
    const earlier =
      store.status === "solving" && this.known && store.hasPaymentsOf(this.known.prepared) ? this.known.rivals : [];
    const costs = new Map((rivals.length > 0 ? rivals : earlier).map(({ method, cost }) => [method, cost]));
    costs.set(summary.method, summary.cost);
    const dearest = Math.max(...[...costs.values()].map(({ total }) => total)) || 1;
    const chosen = wanted.settings.method ?? "best";
    const comparing = store.shows("comparison");
    const choose = (method: Method): void => void store.update({ method });
    const row = (method: Method) => html`<button class="quiet" aria-pressed=${method === chosen}
      ?disabled=${!store.shows("method")} @click=${() => choose(method)}>
      <span>${METHOD_LABELS[method]} <span class="small muted">(${GLOSSES[method]})</span></span>
      ${comparing ? this.bar(shown, method, costs.get(method), dearest, rivals.length === 0 && method !== summary.method) : nothing}
    </button>`;
    const methods = (Object.keys(METHOD_LABELS) as Method[]).filter(
      (method) => (store.shows("method") && (method !== "paper" || shown.solution.on_tree)) || costs.has(method),
    );
    return html`<div class="section">
      <div class="heading"><h3>Method${comparing && hasStatement(shown.solution) ? html` <span class="small muted">and total cost</span>` : nothing}</h3>${store.shows("method") ? this.effort(wanted.settings.effort ?? 1) : nothing}</div>
      <div class="rows" role="group" aria-label="Method">${methods.map(row)}</div>
      ${comparing && summary.paper ? html`<p class="small muted">The total locks only what the payments use. With all the reserves that the paper’s proof sets aside, it would be ${formatBare(summary.cost.total - summary.cost.capacity + summary.paper.provisioned + summary.paper.top_up, shown.prepared)}.</p>` : nothing}
    </div>`;
  }

  private bar(shown: Shown, method: Method, cost: Cost | undefined, dearest: number, stale: boolean): TemplateResult {
    const share = (value: number): string => `${(100 * value) / dearest}%`;
    const bound = html`<span class="bound" title="No plan on these channels costs less" ${cssProperties({ left: share(shown.solution.summary.bounds.this_topology) })}></span>`;
    const figure =
      cost && formatBare(cost.total, shown.prepared, (total) => (total < 1e6 ? formatNumber : formatShort)(total));
    const coming =
      this.store.status === "solving" && (method !== "exact" || this.store.wanted?.settings.method === method);
    return html`<span class="track ${stale ? "stale" : ""}">${cost && stackedBar(cost, dearest)}${cost ? bound : nothing}</span>
      <span class="number ${cost && !stale ? "" : "muted"}">${figure ?? html`<span class="small">${coming ? "…" : "not run"}</span>`}</span>`;
  }

  private effort(effort: number): TemplateResult {
    const efforts = [...new Set([...EFFORTS, effort])].sort((a, b) => a - b);
    const choose = (event: Event): void => {
      const chosen = efforts[(event.target as HTMLSelectElement).selectedIndex];
      void this.store.update({ effort: chosen === 1 ? undefined : chosen });
    };
    return html`<label class="small muted">Effort
      <select aria-label="Effort" @change=${choose}>
        ${efforts.map((option) => html`<option .selected=${live(option === effort)}>${option}×</option>`)}
      </select>
    </label>`;
  }
}

export const panel = definePanel("ds-methods", Methods);
