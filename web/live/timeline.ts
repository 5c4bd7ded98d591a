import { css, html, nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Panel } from "../kit/feature.js";
import { Timeline } from "../kit/timeline.js";
import { areaPath, CHART, markPaths } from "../kit/timeline-paths.js";
import { define } from "../ui/define.js";
import { formatCost, looksLikeMoney } from "../ui/format.js";
import type { Ledger } from "./ledger.js";
import { Session } from "./session.js";

/** More lines than this between periods would hide the chart. */
const MOST_PERIODS_RULED = 60;

/** The timeline of a live run. What lies ahead of the clock is covered. */
class LiveTimeline extends Timeline {
  private session?: Session;

  static override styles = [
    Timeline.styles,
    css`
      .future { background: repeating-linear-gradient(135deg, var(--ds-wash) 0 2px, var(--ds-paper) 0 7px); forced-color-adjust: none; }
      .dates :not(:first-child, :last-child) { visibility: hidden; }
      .history { fill: var(--ds-wash); }
      .refills { fill: var(--ds-series-4); }
      .periods { stroke: var(--ds-faint); vector-effect: non-scaling-stroke; }
      text { fill: var(--ds-muted); font-size: 11px; }
      @container (width < 900px) { text.tight { display: none; } }
    `,
  ];

  protected override willUpdate(): void {
    this.session ??= Session.join(this);
  }

  protected override costSoFar(step: number): unknown {
    const ledger = this.session?.played?.ledger;
    if (!ledger) return nothing;
    const [{ prepared }, { terms }] = [ledger, ledger.run];
    return html`<span>${looksLikeMoney(prepared, terms) ? "Invented cost" : "Cost"} so far
      <b>${formatCost(ledger.costAt(step).total, prepared, terms)}</b></span>`;
  }

  protected override chart(): unknown {
    const ledger = this.session?.played?.ledger;
    return guard([ledger], () => ledger && liveChart(ledger));
  }
}

function liveChart(ledger: Ledger): unknown {
  const { prepared, accepted, start, run } = ledger;
  const x = (step: number): number => (CHART.width * step) / accepted.length;
  const parts = ["channels", "capacity", "refills", "rejection"] as const;
  const stacked = (top: number) => (step: number) => {
    const cost = ledger.costAt(step);
    return step < start ? 0 : parts.slice(0, top + 1).reduce((sum, part) => sum + cost[part], 0);
  };
  const { accepts, rejects } = markPaths(prepared.traffic.amount, accepted, (payment) => payment >= start);
  const rules = run.periods.length > MOST_PERIODS_RULED ? [] : run.periods;
  return html`<svg viewBox="0 0 ${CHART.width} ${CHART.height}" preserveAspectRatio="none" aria-hidden="true">
      ${parts.map((part, top) => svg`<path class=${part} d=${areaPath(accepted.length, run.cost.total, stacked(top))} />`).reverse()}
      <path class="accepts" d=${accepts} /><path class="rejects" d=${rejects} />
      <rect class="history" width=${x(start)} height=${CHART.height} />
      <path class="periods" d=${rules.map(({ first }) => `M${x(first).toFixed(1)} 0V${CHART.height}`).join("")} />
    </svg>
    <svg aria-hidden="true"><svg display=${x(start) < CHART.width / 14 ? "none" : nothing} width="${(100 * start) / accepted.length}%"><text class=${x(start) < CHART.width / 7 ? "tight" : ""} x="5" y="29">History</text></svg></svg>`;
}

define("ds-live-timeline", LiveTimeline);

export const panel: Panel = (store) => html`<ds-live-timeline .store=${store}></ds-live-timeline>`;
