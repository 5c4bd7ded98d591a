import { css, html, nothing, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import { toBytes } from "../engine/file-bytes.js";
import type { Panel } from "../kit/feature.js";
import type { Store } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { define } from "../ui/define.js";
import { formatCount, formatNumber, formatPercent } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { Task } from "../ui/task.js";
import type { LightningStage, LightningStudy, UserCluster } from "../wasm/doublestar.js";
import {
  type ClusterPlacement,
  chartStyles,
  clusterColour,
  clusterPicture,
  histogram,
  placeClusters,
} from "./lightning-charts.js";
import { figures, gauge, studyStyles } from "./parts.js";
import { FORMAT_LABELS, formatStrength, lightningNotes, lightningWords } from "./words.js";

interface Studied {
  /** Undefined for the generated network. */
  file?: { name: string; bytes: Uint8Array };
  study: LightningStudy;
  placement: ClusterPlacement;
  chosen: Set<number>;
}

const STAGES: Record<LightningStage, [fraction: number, label: string]> = {
  unpacking: [0.05, "Unpacking"],
  reading: [0.25, "Reading the channels"],
  pairing: [0.5, "Pairing the users"],
  clustering: [0.7, "Clustering"],
};
const FIRST_CHOSEN = 4;
const FIRST_ROWS = 15;

/** Outlives the view, so that the study is still there after a visit to the playground. */
const studies = new WeakMap<Store, Studied>();

/** The paper's case study, on a snapshot that the reader brings or on a generated network. */
class LightningView extends StoreElement {
  protected override watches = [] as const;
  @state() private rows = FIRST_ROWS;
  @state() private dragging = false;
  @query("input[type=file]") private picker?: HTMLInputElement;
  private readonly reading = new Task(this);
  private readonly sampling = new Task(this);

  static override styles = [
    shared,
    studyStyles,
    chartStyles,
    css`
      .view { gap: 18px; }
      :host > .view { padding-inline: max(0px, 50cqw - 560px); }
      .top { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 18px; }
      .top > .stack { gap: 8px; }
      .degrees { grid-template-rows: auto 1fr; }
      .drop { justify-items: start; border-style: dashed; border-color: var(--ds-faint); background: none; }
      .drop.dragging { border-color: var(--ds-accent); background: var(--ds-highlight); }
      .source { padding: 2px 10px; border-radius: 12px; background: var(--ds-highlight); overflow-wrap: anywhere; }
      .source.generated { background: color-mix(in srgb, var(--ds-other) 30%, var(--ds-paper)); }
      tbody label { display: flex; align-items: center; gap: 7px; cursor: pointer; }
      svg.key { width: 10px; height: 10px; flex: none; }
      td.hub { max-width: 220px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      td.ratio, .formula { white-space: nowrap; }
      th.gauge { width: 20%; }
      @container (width < 720px) { .top { grid-template-columns: minmax(0, 1fr); } }
    `,
  ];

  protected override willUpdate(): void {
    if (!studies.has(this.store) && this.isConnected) this.reading.follow([this.store], "Generating", this.studying());
  }

  private readonly report = (task: Task) => (stage: LightningStage) => task.progress(...STAGES[stage]);

  private studying(chosenFile?: File): (signal: AbortSignal) => Promise<void> {
    return async (signal) => {
      this.sampling.cancel();
      const file = chosenFile && { name: chosenFile.name, bytes: await toBytes(chosenFile) };
      const study = await run("studyLightning", [file?.bytes], { signal, report: this.report(this.reading) });
      const chosen = new Set(study.clusters.slice(0, FIRST_CHOSEN).keys());
      studies.set(this.store, { file, study, placement: placeClusters(study), chosen });
      this.rows = FIRST_ROWS;
    };
  }

  private open(file: File | undefined): void {
    if (file) void this.reading.start("Opening", this.studying(file));
    // So that choosing the same file again counts as a change.
    if (this.picker) this.picker.value = "";
  }

  /** Claims the event, or the playground would read the file as payments. */
  private drag(event: DragEvent): void {
    event.preventDefault();
    this.dragging = event.type === "dragover" || event.type === "dragenter";
    if (event.type === "drop") this.open(event.dataTransfer?.files[0]);
  }

  private sample({ file, chosen }: Studied): void {
    void this.sampling.start("Sampling", async (signal) => {
      const options = { signal, report: this.report(this.sampling) };
      const scenario = await run("sampleLightning", [file?.bytes, { clusters: [...chosen] }], options);
      const notes = ["These payments were drawn from volumes that are estimated from fees. None was observed."];
      void this.store.load(scenario, { notes, layout: { view: "playground" } });
    });
  }

  private toggle({ chosen }: Studied, cluster: number): void {
    if (!chosen.delete(cluster)) chosen.add(cluster);
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const studied = studies.get(this.store);
    return html`<div class="view stack" aria-busy=${this.reading.busy}
      @dragenter=${this.drag} @dragover=${this.drag} @dragleave=${this.drag} @drop=${this.drag}>
      <div class="top">
        <div class="stack">
          <h2>Do Lightning’s users fall into clusters?</h2>
          <p class="lead">Payments on the Lightning Network are private, so the paper estimates them. A node with at most two
            neighbours is a user. Two users who are joined directly or by one hub trade a volume of <span class="formula">1 / (fee + 1)</span>.</p>
        </div>
        <div class="card drop stack ${this.dragging ? "dragging" : ""}">
          <div class="row">
            <button type="button" @click=${() => this.picker?.click()}>${icons.upload} Open a snapshot</button>
            <span class="muted">or drop it here</span>
            <input type="file" hidden aria-label="Snapshot file" @change=${() => this.open(this.picker?.files?.[0])} />
          </div>
          <p class="small muted">JSON from <code>lncli describegraph</code>, <code>lightning-cli listchannels</code> or
            lnresearch’s time machine, plain or gzipped. It stays on your machine.</p>
        </div>
      </div>
      ${this.reading.status()}${studied ? this.findings(studied) : nothing}
    </div>`;
  }

  private findings(studied: Studied): TemplateResult {
    const { file, study, placement, chosen } = studied;
    const { clusters } = study;
    const useGenerated = (): void => void this.reading.start("Generating", this.studying());
    return html`<div class="view stack ${this.reading.busy ? "stale" : ""}">
      <p class="row"><span class="source ${study.format}">${file ? `${file.name} · ` : nothing}${FORMAT_LABELS[study.format]}</span>
        ${file ? html`<button type="button" class="link small" @click=${useGenerated}>Show the generated network</button>` : nothing}</p>
      ${figures([
        [formatNumber(study.component), "connected nodes"],
        [formatNumber(study.users), "users"],
        [formatNumber(study.pairs), "pairs of users"],
        [formatNumber(clusters.length), "clusters"],
        [formatNumber(study.modularity), "modularity"],
        [
          formatNumber(study.strong),
          `reach 24√p, and hold ${formatPercent(study.strong_users / study.users)} of the users`,
        ],
      ])}
      <div class="top">
        <figure class="card stack"><h3>Clusters of users</h3>
          ${clusters.length > 0 ? clusterPicture(study, placement, chosen, (cluster) => this.toggle(studied, cluster)) : html`<p>${lightningWords(study)}</p>`}
        </figure>
        <figure class="card stack degrees"><h3>Degrees</h3>${histogram(study.degrees)}
          <p class="small muted">The first two bars are the users; the rest are hubs.</p>
          <p class="small muted">${lightningNotes(study).join(" ")}</p>
        </figure>
      </div>
      ${clusters.length > 0 ? this.table(studied) : nothing}
    </div>`;
  }

  private table(studied: Studied): TemplateResult {
    const { study, chosen } = studied;
    const hidden = study.clusters.length - this.rows;
    const row = ({ hub, size, inside, between, ratio, strong }: UserCluster, cluster: number): TemplateResult =>
      html`<tr>
        <th scope="row"><label>
          <input type="checkbox" aria-label="Sample cluster ${cluster + 1}" .checked=${chosen.has(cluster)} @change=${() => this.toggle(studied, cluster)} />
          <svg class="key" aria-hidden="true"><circle cx="5" cy="5" r="5" fill=${clusterColour(cluster)} /></svg>${cluster + 1}
        </label></th>
        <td class="hub wide">${hub ?? "–"}</td>
        ${[size, inside, between].map((value) => html`<td class="number">${formatNumber(value)}</td>`)}
        <td class="number ratio ${strong ? "accept" : ""}">
          ${strong ? html`${icons.check}<span class="unseen">reaches 24√p:</span>` : nothing} ${formatStrength(ratio)}</td>
        <td class="wide">${gauge(ratio, study.needed)}</td>
      </tr>`;
    return html`<div class="row spread">
        <p class="lead">${lightningWords(study)}</p>
        <button type="button" class="primary" ?disabled=${chosen.size === 0 || this.sampling.busy} @click=${() => this.sample(studied)}>
          ${icons.play} Sample payments from ${formatCount(chosen.size, "cluster")}</button>
      </div>
      ${this.sampling.status()}
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="wide">Main hub</th>
          ${["Users", "Inside volume", "Between volume", "Ratio"].map((name) => html`<th class="number">${name}</th>`)}
          <th class="gauge wide">Needs ${formatNumber(study.needed)}</th>
        </tr></thead>
        <tbody>${study.clusters.slice(0, this.rows).map(row)}</tbody>
      </table></div>
      ${hidden > 0 ? html`<p><button type="button" class="link" @click=${() => (this.rows *= 8)}>Show more of the other ${formatCount(hidden, "cluster")}</button></p>` : nothing}`;
  }
}

define("ds-lightning", LightningView);

export const panel: Panel = (store) => html`<ds-lightning .store=${store}></ds-lightning>`;
