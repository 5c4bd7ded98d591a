import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import { definePanel, StoreElement } from "../state/store-element.js";
import { checkbox, segmented } from "../ui/controls.js";
import { formatNumber, formatRatio, partyLabel } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { Task } from "../ui/task.js";
import type { ClusterReport, Findings, GuaranteeReport, Prepared, Witness } from "../wasm/doublestar.js";
import { figures, gauge, moreClusters, studyStyles } from "./parts.js";
import {
  CONDITION_LABELS,
  CONDITIONS,
  type Condition,
  formatStrength,
  guaranteeWords,
  LP_CAVEAT,
  otherRules,
  VERDICT_LABELS,
  witnessWords,
} from "./words.js";

const SCOPES = [
  ["windows", "Every window"],
  ["whole", "Whole sequence"],
] as const;
const ROWS_AT_A_TIME = 12;

/** Which of the paper's guarantees covers the scenario, with the clustering conditions cluster by cluster. */
class GuaranteeTab extends StoreElement {
  protected override watches = ["plan", "status"] as const;
  @state() private result?: { prepared: Prepared; report: GuaranteeReport };
  @state() private scope: "windows" | "whole" = "windows";
  @state() private relaxed = false;
  @state() private rows = ROWS_AT_A_TIME;
  /** The failure whose witness shows. */
  @state() private opened?: { middle: string; condition: Condition };
  /** Whether `result` is for the plan shown and the options chosen. */
  private current = false;
  private readonly task = new Task(this);

  static override styles = [
    shared,
    studyStyles,
    css`
      .top { display: grid; grid-template-columns: minmax(0, 1.15fr) minmax(0, 1fr); gap: 16px 36px; align-items: start; }
      .top .stack { gap: 8px; }
      .figures { grid-template-columns: 1fr 1fr; }
      td button[aria-expanded] { display: inline; color: var(--ds-reject); }
      td button svg.icon { margin-right: 4px; }
      .options { margin-top: 12px; }
      td.accept { white-space: nowrap; }
      th.gauge { width: 22%; }
      tr.witness td { background: var(--ds-wash); overflow-wrap: anywhere; }
      .key { display: grid; grid-template-columns: repeat(auto-fit, minmax(200px, 1fr)); gap: 8px 24px; }
      .key dt { color: var(--ds-ink); font-weight: 600; }
      @container (width < 720px) { .top { grid-template-columns: minmax(0, 1fr); } }
      @container (width < 600px) { td svg.icon { display: none; } thead th { vertical-align: bottom; } }
    `,
  ];

  protected override willUpdate(): void {
    const { shown, status } = this.store;
    if (!this.store.hasPaymentsOf(this.result?.prepared)) this.result = undefined;
    if (!shown || status === "solving" || !this.isConnected) return;
    const { prepared, solution } = shown;
    this.task.follow([solution, this.relaxed], "Running the paper’s method", async (signal) => {
      const show = (report: GuaranteeReport): void => {
        [this.result, this.current] = [{ prepared, report }, true];
      };
      this.current = false;
      const report = await run("checkGuarantee", [prepared, solution.network, this.relaxed], {
        signal,
        report: ({ fraction, early }) => (early ? show(early) : this.task.progress(fraction)),
      });
      show(report);
    });
  }

  protected override render(): TemplateResult {
    const solving = this.store.status === "solving";
    const coming = solving || this.task.busy;
    const report = this.current || coming ? this.result?.report : undefined;
    const stale = !this.current || solving;
    return html`<div class="stack" aria-busy=${coming}>
      ${report ? html`<div class="stack ${stale ? "stale" : ""}">${this.summary(report)}${this.conditions(report)}</div>` : nothing}
      ${this.task.status()}
    </div>`;
  }

  private summary(report: GuaranteeReport): TemplateResult {
    const [headline, reason] = guaranteeWords(report);
    const { ratios, guarantee } = report;
    const most = (ratio: number): string => (guarantee === "linear" ? `; at most ${formatRatio(ratio)}` : "");
    return html`<div class="top">
      <div class="stack">
        <h2>${headline}</h2>
        <p class="lead">${reason}</p>
        <p class="small muted">${LP_CAVEAT} ${otherRules(this.store.shown?.solution.summary)}</p>
        ${guarantee === "square-root" ? nothing : html`<p><button type="button" @click=${this.openExample}>Open an example that meets all three</button></p>`}
      </div>
      <div class="card stack">
        <h3>What the paper’s method does here</h3>
        ${figures([
          [
            formatRatio(ratios.provisioned),
            "total cost with its reserves, over the lower bound for any network that connects everyone",
          ],
          [formatRatio(ratios.replayed), "total cost with only the funds that it uses, over that bound"],
          [formatRatio(ratios.capacity), `funds, over the LP’s${most(ratios.capacity_on_a_star)}`],
          [formatRatio(ratios.rejection), `rejection cost, over the LP’s${most(ratios.rejection_on_a_star)}`],
        ])}
      </div>
    </div>`;
  }

  private conditions({ conditions: { clusters, needed } }: GuaranteeReport): TemplateResult {
    return html`<div class="row spread options">
        ${segmented("Check over", SCOPES, this.scope, (scope) => (this.scope = scope))}
        ${checkbox("Count only partly accepted payments", this.relaxed, (relaxed) => (this.relaxed = relaxed))}
      </div>
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="number wide">Parties</th><th class="number">Strength t</th>
          <th class="gauge wide">Needs 24√p = ${formatNumber(needed)}</th>
          ${CONDITIONS.map((condition) => html`<th>${CONDITION_LABELS[condition]}</th>`)}
        </tr></thead>
        <tbody>${clusters.slice(0, this.rows).map((cluster) => this.row(cluster, needed))}</tbody>
      </table></div>
      ${moreClusters(clusters.length - this.rows, () => (this.rows *= 4))}
      <dl class="key small muted">
        <div><dt>${CONDITION_LABELS.closed}</dt><dd>Strength, the volume inside over the volume that crosses, is at least 24√p, here ${formatNumber(needed)}.</dd></div>
        <div><dt>${CONDITION_LABELS.mixed}</dt><dd>Each subset S, up to half of a cluster C, trades |S| / 4|C| or more of the volume inside with the rest.</dd></div>
        <div><dt>${CONDITION_LABELS.balanced}</dt><dd>Each subset gets back at least a third of what it pays the rest of its cluster.</dd></div>
        <div><dt>Window</dt><dd>Any run of a cluster’s payments whose volume reaches its size times the largest payment.</dd></div>
      </dl>`;
  }

  private row(cluster: ClusterReport, needed: number): TemplateResult {
    const { middle, size } = cluster;
    const findings = cluster[this.scope];
    const condition = this.opened?.middle === middle ? this.opened.condition : undefined;
    const witness = condition && findings?.[condition].witness;
    const cells = findings
      ? html`<td class="number">${formatStrength(findings.strength)}</td>
          <td class="wide">${gauge(findings.strength, needed)}</td>
          ${CONDITIONS.map((each) => this.verdict(middle, findings, each, each === condition))}`
      : html`<td colspan="5" class="muted">Too few payments to fill a window; see the whole sequence.</td>`;
    return html`<tr><th scope="row">${this.label(middle)}</th><td class="number wide">${formatNumber(size)}</td>${cells}</tr>
      ${witness ? this.witness(condition, witness) : nothing}`;
  }

  private verdict(middle: string, findings: Findings, condition: Condition, open: boolean): TemplateResult {
    const { verdict } = findings[condition];
    if (verdict === "holds") return html`<td class="accept">${icons.check} ${VERDICT_LABELS[verdict]}</td>`;
    if (verdict !== "fails") return html`<td class="muted">${VERDICT_LABELS[verdict]}</td>`;
    const toggle = () => (this.opened = open ? undefined : { middle, condition });
    return html`<td><button type="button" class="link" title="Show why" aria-expanded=${open} @click=${toggle}>${icons.close}fails</button></td>`;
  }

  private witness(condition: Condition, witness: Witness): TemplateResult {
    const go = (): void => this.store.select({ kind: "payment", index: witness.first });
    return html`<tr class="witness"><td colspan="7">${this.result && witnessWords(condition, witness, this.result.prepared, (name) => this.label(name))}
      <button type="button" class="link" @click=${go}>Go to payment ${formatNumber(witness.first + 1)}</button></td></tr>`;
  }

  private label(name: string): string {
    const prepared = this.result?.prepared;
    return prepared ? partyLabel(prepared, prepared.traffic.names.indexOf(name)) : name;
  }

  private async openExample(): Promise<void> {
    const scenario = await run("clusteredExample", []).catch((error: unknown) => this.store.fail(error));
    if (scenario) await this.store.load(scenario);
  }
}

export const panel = definePanel("ds-guarantee", GuaranteeTab);
