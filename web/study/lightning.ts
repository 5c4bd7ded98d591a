import { css, html, nothing, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import type { Store } from "../state/store.js";
import { definePanel, StoreElement } from "../state/store-element.js";
import { numberField } from "../ui/controls.js";
import { fieldValue } from "../ui/field-value.js";
import { formatCount, formatDate, formatNumber, formatPercent } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { plainName } from "../ui/plain-text.js";
import { shared } from "../ui/styles.js";
import { Task } from "../ui/task.js";
import type { LightningStage, LightningStudy, PackedSnapshot, UserCluster } from "../wasm/doublestar.js";
import {
  type ClusterPlacement,
  clusterColour,
  clusterPicture,
  histogram,
  lightningChartStyles,
  placeClusters,
} from "./lightning-charts.js";
import {
  amountWords,
  lightningAnswer,
  lightningNotes,
  lightningWords,
  readingWords,
  sourceWords,
} from "./lightning-words.js";
import { figures, gauge, moreClusters, studyStyles } from "./parts.js";
import { formatStrength } from "./words.js";

/** Kept, so that a sample or another amount needs no second reading, which can take minutes. */
interface Loaded {
  file: File;
  /** The date that was asked for. */
  at?: string;
  snapshot: PackedSnapshot;
}

interface Studied {
  /** Undefined for the generated network. */
  loaded?: Loaded;
  study: LightningStudy;
  placement: ClusterPlacement;
  chosen: Set<number>;
}

const STAGES: Record<LightningStage, [fraction: number, label: string]> = {
  pairing: [0.2, "Pairing the users"],
  clustering: [0.5, "Clustering"],
};
const FIRST_CHOSEN = 4;
const FIRST_ROWS = 15;
const OPTION = / \(option `\w+`\)/;
const AMOUNTS = { min: 1, max: 1e15, placeholder: "100" };
/** Before any gossip. It also keeps a year that is still being typed from counting. */
const FIRST_DATE = "2016-01-01";

/** Outlives the view, so that the study is still there after a visit to the playground. */
const studies = new WeakMap<Store, Studied>();

/** The study names its options, which here are the fields in view, and writes moments as those take them. */
function forThePage(words: string): string {
  return words
    .replace(OPTION, "")
    .replace(/\d{4}-\d\d-\d\dT[\d:]+Z/g, (moment) => `${formatDate(Date.parse(moment) / 1000, "minute")} UTC`);
}

/** The paper's case study, on a snapshot that the reader brings or on a generated network. */
class LightningView extends StoreElement {
  protected override watches = [] as const;
  @state() private rows = FIRST_ROWS;
  @state() private dragging = false;
  @state() private at?: string;
  @state() private amount?: number;
  /** The file last asked for, which may have no study: another date can mend that. */
  private file?: File;
  /** Set while a file is being read. */
  private loading?: AbortSignal;
  @query("input[type=file]") private picker?: HTMLInputElement;
  private readonly reading = new Task(this);
  private readonly sampling = new Task(this);

  static override styles = [
    shared,
    studyStyles,
    lightningChartStyles,
    css`
      .view { gap: 18px; }
      :host > .view { padding-inline: max(0px, 50cqw - 560px); }
      .top { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 18px; }
      .top > .stack { gap: 8px; }
      .degrees { grid-template-rows: auto 1fr; }
      .drop { justify-items: start; border-style: dashed; border-color: var(--ds-faint); background: none; }
      .drop.dragging { border-color: var(--ds-accent); background: var(--ds-highlight); }
      .settings { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); align-items: end; gap: 12px; width: 100%; }
      .settings input { width: 100%; }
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

  override connectedCallback(): void {
    super.connectedCallback();
    const studied = studies.get(this.store);
    if (!studied) return;
    [this.file, this.at, this.amount] = [studied.loaded?.file, studied.loaded?.at, studied.study.amount];
  }

  protected override willUpdate(): void {
    if (!studies.has(this.store) && this.isConnected) this.reading.follow([this.store], "Generating", this.studying());
  }

  private readonly report = (task: Task) => (stage: LightningStage) => task.progress(...STAGES[stage]);

  private async load(file: File, signal: AbortSignal): Promise<Loaded> {
    const [{ at }, studied] = [this, studies.get(this.store)];
    // Only gossip has dates.
    if (studied?.loaded?.file === file && (studied.loaded.at === at || studied.study.at === undefined))
      return { ...studied.loaded, at };
    const report = (bytes: number): void => this.reading.progress(bytes / file.size, readingWords(bytes, file.size));
    this.loading = signal;
    try {
      return { file, at, snapshot: await run("readSnapshotFile", [file, { at }], { signal, report }) };
    } finally {
      if (this.loading === signal) this.loading = undefined;
    }
  }

  private studying(file?: File): (signal: AbortSignal) => Promise<void> {
    return async (signal) => {
      this.sampling.cancel();
      try {
        const loaded = file && (await this.load(file, signal));
        const options = { signal, report: this.report(this.reading) };
        const study = await run("studyLightning", [loaded?.snapshot, { amount: this.amount }], options);
        const chosen = new Set(study.clusters.slice(0, FIRST_CHOSEN).keys());
        studies.set(this.store, { loaded, study, placement: placeClusters(study), chosen });
        this.rows = FIRST_ROWS;
      } catch (error) {
        throw error instanceof Error ? new Error(forThePage(error.message)) : error;
      }
    };
  }

  private study(file: File | undefined): void {
    this.file = file;
    void this.reading.start(file ? "Opening" : "Generating", this.studying(file));
  }

  private open(file: File | undefined): void {
    if (file) this.study(file);
    // So that choosing the same file again counts as a change.
    if (this.picker) this.picker.value = "";
  }

  private chooseDate(event: Event): void {
    const input = event.target as HTMLInputElement;
    if (!input.validity.valid) return;
    this.at = input.value || undefined;
    if (this.file) this.study(this.file);
  }

  /** A file that is being read takes the amount when it gets that far. Otherwise it is for the study in view. */
  private chooseAmount(amount: number | undefined): void {
    this.amount = amount;
    if (this.loading) return;
    const loaded = studies.get(this.store)?.loaded;
    this.at = loaded ? loaded.at : this.at;
    this.study(loaded?.file);
  }

  /** Claims the event, or the playground would read the file as payments. */
  private drag(event: DragEvent): void {
    event.preventDefault();
    this.dragging = event.type === "dragover" || event.type === "dragenter";
    if (event.type === "drop") this.open(event.dataTransfer?.files[0]);
  }

  private sample({ loaded, study, chosen }: Studied): void {
    void this.sampling.start("Sampling", async (signal) => {
      const options = { signal, report: this.report(this.sampling) };
      const scenario = await run(
        "sampleLightning",
        [loaded?.snapshot, { amount: study.amount }, { clusters: [...chosen] }],
        options,
      );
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
          ${studied ? html`<p class="lead"><b>${lightningAnswer(studied.study)}</b></p>` : nothing}
          <p class="lead">Payments on the Lightning Network are private, so the paper estimates them. A node with at most two
            neighbours is a user. Two users who are joined directly or by one hub trade a volume of <span class="formula">1 / (fee + 1)</span>.</p>
          ${studied ? html`<p class="muted">${amountWords(studied.study).join(" ")}</p>` : nothing}
        </div>
        <div class="card drop stack ${this.dragging ? "dragging" : ""}">
          <div class="row">
            <button type="button" @click=${() => this.picker?.click()}>${icons.upload} Open a snapshot</button>
            <span class="muted">or drop it here</span>
            <input type="file" hidden aria-label="Snapshot file" @change=${() => this.open(this.picker?.files?.[0])} />
          </div>
          <p class="small muted">JSON from <code>lncli describegraph</code> or <code>lightning-cli listchannels</code>,
            a <code>gossip_store</code>, or one of lnresearch’s archives of any size. Without a date, gossip is read to its newest update. The file stays on your machine.</p>
          <div class="settings">
            <label class="field"><span>Date of gossip, in UTC</span>
              <input type="date" min=${FIRST_DATE} max="2100-01-01" ${fieldValue(this.at ?? "")} @change=${this.chooseDate} /></label>
            ${numberField("Payment in msat", this.amount, AMOUNTS, (amount) => this.chooseAmount(amount))}
          </div>
        </div>
      </div>
      ${this.reading.status()}${studied ? this.findings(studied) : nothing}
    </div>`;
  }

  private findings(studied: Studied): TemplateResult {
    const { loaded, study, placement, chosen } = studied;
    const { clusters } = study;
    const notes = lightningNotes(study);
    const advice = notes.filter((note) => OPTION.test(note));
    return html`<div class="view stack ${this.reading.busy ? "stale" : ""}">
      <p class="row"><span class="source ${study.format}">${loaded ? `${plainName(loaded.file.name)} · ` : nothing}${sourceWords(study)}</span>
        ${loaded ? html`<button type="button" class="link small" @click=${() => this.study(undefined)}>Show the generated network</button>` : nothing}</p>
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
      ${advice.map((note) => html`<p class="notice">${forThePage(note)}</p>`)}
      <div class="top">
        <figure class="card stack"><h3>Clusters of users</h3>
          ${clusters.length > 0 ? clusterPicture(study, placement, chosen, (cluster) => this.toggle(studied, cluster)) : html`<p>${lightningWords(study)}</p>`}
        </figure>
        <figure class="card stack degrees"><h3>Degrees</h3>${histogram(study.degrees)}
          <p class="small muted">The first two bars are the users; the rest are hubs.</p>
          <p class="small muted">${forThePage(notes.filter((note) => !advice.includes(note)).join(" "))}</p>
        </figure>
      </div>
      ${clusters.length > 0 ? this.table(studied) : nothing}
    </div>`;
  }

  private table(studied: Studied): TemplateResult {
    const { study, chosen } = studied;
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
      ${moreClusters(study.clusters.length - this.rows, () => (this.rows *= 8))}`;
  }
}

export const panel = definePanel("ds-lightning", LightningView);
