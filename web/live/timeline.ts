import { css, html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { costSoFar, drawn, Timeline } from "../kit/timeline.js";
import { CHART, costPaths, markPaths } from "../kit/timeline-paths.js";
import { NO_TOTALS } from "../state/ledger.js";
import { definePanel } from "../state/store-element.js";
import type { LiveRun } from "./run.js";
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
      .periods { stroke: var(--ds-faint); vector-effect: non-scaling-stroke; }
      text { fill: var(--ds-muted); font-size: 11px; }
      @container (width < 900px) { text.tight { display: none; } }
    `,
  ];

  protected override willUpdate(): void {
    this.session ??= Session.join(this);
  }

  protected override costSoFar(step: number): unknown {
    const liveRun = this.session?.played?.liveRun;
    return liveRun && costSoFar(liveRun.totalsAt(step).total, liveRun.prepared, liveRun.terms);
  }

  protected override chart(): unknown {
    const liveRun = this.session?.played?.liveRun;
    return guard([liveRun], () => liveRun && liveChart(liveRun));
  }
}

function liveChart(liveRun: LiveRun): unknown {
  const { prepared, accepted, start, backtest } = liveRun;
  const x = (step: number): number => (CHART.width * step) / accepted.length;
  const areas = costPaths(accepted.length, backtest.cost.total, (step) =>
    step < start ? NO_TOTALS : liveRun.totalsAt(step),
  );
  const marks = markPaths(prepared.traffic.amount, accepted, (payment) => payment >= start);
  const rules = backtest.periods.length > MOST_PERIODS_RULED ? [] : backtest.periods;
  return html`<svg viewBox="0 0 ${CHART.width} ${CHART.height}" preserveAspectRatio="none" aria-hidden="true">
      ${drawn([...areas, ...marks])}
      <rect class="history" width=${x(start)} height=${CHART.height} />
      <path class="periods" d=${rules.map(({ first }) => `M${x(first).toFixed(1)} 0V${CHART.height}`).join("")} />
    </svg>
    <svg aria-hidden="true"><svg display=${x(start) < CHART.width / 14 ? "none" : nothing} width="${(100 * start) / accepted.length}%"><text class=${x(start) < CHART.width / 7 ? "tight" : ""} x="5" y="29">History</text></svg></svg>`;
}

export const panel = definePanel("ds-live-timeline", LiveTimeline);
