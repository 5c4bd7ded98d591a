import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { saveAs } from "../../kit/save.js";
import type { Change, Store } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { numberOptions, type Options, selectField } from "../../ui/controls.js";
import { icons } from "../../ui/icons.js";
import { Task } from "../../ui/task.js";
import { methodSweep } from "./method-sweep.js";
import { policySweep } from "./policy-sweep.js";
import { experimentStyles } from "./styles.js";
import type { Controls, Design, Sweep } from "./sweep.js";

const SWEEPS: Sweep[] = [methodSweep, policySweep];
const FIRST_DESIGN: Design = { variable: "parties", seeds: methodSweep.seeds, paymentsEach: 50, effort: 0.25 };
const FIRST_OWN_VARIABLE = "capital";
const SOURCES: Options<boolean> = [
  [false, "Generated"],
  [true, "From the playground"],
];

/** The last sweep that ran to its end, for a reader who comes back from another view. */
const finished = new WeakMap<Store, { design: Design; trials: unknown[] }>();

const sweepOf = (variable = ""): Sweep | undefined =>
  SWEEPS.find((sweep) => Object.hasOwn(sweep.variables(undefined), variable));

/** Sweeps one setting, and plots what each method or policy costs. */
class Experiment extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "layout"];
  @state() private design = FIRST_DESIGN;
  @state() private trials: unknown[] = [];
  @state() private bound: Controls["bound"] = "this_topology";
  private readonly task = new Task(this);

  static override styles = experimentStyles;

  private get sweep(): Sweep {
    return sweepOf(this.design.variable) ?? methodSweep;
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated) Object.assign(this, finished.get(this.store));
    const { shown, layout } = this.store;
    // Someone who has brought payments of their own wants to see those.
    const brought = shown?.accepted.length && !shown.prepared.settings.generator ? shown : undefined;
    const variable =
      layout.sweep && sweepOf(layout.sweep) ? layout.sweep : brought ? FIRST_OWN_VARIABLE : FIRST_DESIGN.variable;
    const sweep = sweepOf(variable) ?? methodSweep;
    const usual = sweep.takesOwn(variable) ? brought : undefined;
    if (sweep !== this.sweep) this.change({ seeds: sweep.seeds, own: usual });
    if (variable !== this.design.variable)
      this.change({ variable, own: sweep.takesOwn(variable) ? (this.design.own ?? usual) : undefined });
    if (!this.hasUpdated && usual && this.design.own?.prepared !== usual.prepared) this.change({ own: usual });
    const { own } = this.design;
    if (own && shown?.finished && shown.prepared !== own.prepared) this.change({ own: shown });
    const { design } = this;
    if (finished.get(this.store)?.design === design || !this.isConnected) return;
    this.task.follow([design], "Solving", async (signal) => {
      this.trials = [];
      for await (const [trial, count] of sweep.trials(design, signal)) {
        signal.throwIfAborted();
        this.trials = [...this.trials, trial];
        this.task.progress(this.trials.length / count, `Solved ${this.trials.length} of ${count}`);
      }
      finished.set(this.store, { design, trials: this.trials });
    });
  }

  private change(patch: Partial<Design>): void {
    this.design = { ...this.design, ...patch };
  }

  protected override render(): TemplateResult {
    const { store, sweep, design, trials, bound, task } = this;
    const { variable, own, seeds } = design;
    const controls: Controls = {
      design,
      bound,
      change: (patch) => this.change(patch),
      setBound: (bound) => (this.bound = bound),
    };
    const variables = SWEEPS.flatMap((each) => Object.entries(each.variables(own)));
    const takesOwn = sweep.takesOwn(variable) && store.shown?.accepted.length;
    const download = () => saveAs(`doublestar-${variable}.csv`, sweep.csv(design, trials));
    const spread = !own && seeds > 1 ? ` Lines are means of ${seeds} seeds, and bands their range.` : "";
    const status = task.status();
    return html`<div class="stack" aria-busy=${task.busy}>
      <h2>${sweep.heading}</h2>
      <p class="prose">${sweep.lead}</p>
      <div class="row controls">
        ${selectField("Sweep", variables, variable, (sweep) => store.arrange({ sweep }))}
        ${takesOwn ? selectField("Payments", SOURCES, own !== undefined, (mine) => this.change({ own: mine ? store.shown : undefined })) : nothing}
        ${own ? nothing : selectField("Seeds", numberOptions([1, 3, 5, 10]), seeds, (seeds) => this.change({ seeds }))}
        ${sweep.controls?.(controls)}
        <button ?disabled=${trials.length === 0} @click=${download}>${icons.download} Download the data</button>
      </div>
      <div class="status">${status === nothing && trials.length > 0 ? html`<p class="small muted" role="status">${sweep.summary(design, trials)}${spread}</p>` : status}</div>
      ${sweep.results(controls, trials)}
    </div>`;
  }
}

export const panel = definePanel("ds-experiment", Experiment);
