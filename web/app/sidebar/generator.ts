import { css, html, nothing, type TemplateResult } from "lit";
import { SHAPES } from "../../kit/sentences.js";
import { sectionStyles } from "../../kit/sidebar-styles.js";
import type { Change } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { beyondTrees } from "../../state/tree-edits.js";
import { type NumberLimits, numberField, type Options, selectField } from "../../ui/controls.js";
import { icons } from "../../ui/icons.js";
import { shared } from "../../ui/styles.js";
import type { Amounts, Capacities, Generator, NetworkGenerator, Shape } from "../../wasm/doublestar.js";

const AMOUNTS: Options<Amounts> = [
  ["lognormal", "Mostly small"],
  ["pareto", "Heavy-tailed"],
  ["uniform", "Uniform"],
  ["equal", "All equal"],
];

const NETWORKS: Options<Shape | undefined> = [
  [undefined, "Designed for them"],
  ...(Object.entries(SHAPES) as [Shape, string][]),
];
/** In mean payments. */
const FIRST_CAPACITY = 5;
const CAPACITIES: Options<Capacities> = [
  ["equal", "All equal"],
  ["random", "Random"],
];

/** Settings for generated payments, and for a generated network. A checked scenario lists them all, so their defaults live in Rust alone. */
class GeneratorControls extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status"];

  static override styles = [
    shared,
    sectionStyles,
    css`
      .grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(125px, 1fr)); gap: 8px 12px; align-items: end; }
      details, .grid + button { margin-top: 10px; }
      summary { font-weight: 400; }
      .grid :is(input, select) { width: 100%; }
    `,
  ];

  protected override render(): TemplateResult {
    const generator = this.store.wanted?.settings.generator;
    const offer = html`<div class="section">
      <p class="small muted">These payments are listed one by one. Generated ones would replace them; Undo brings them back.</p>
      <button @click=${() => this.generate({})}>${icons.shuffle} Generate payments</button>
    </div>`;
    return generator ? this.fields(generator) : offer;
  }

  private fields(generator: Generator): TemplateResult {
    const field = (label: string, name: Exclude<keyof Generator, "amounts">, limits: NumberLimits, scale = 1) =>
      numberField(label, Number(((generator[name] ?? 0) * scale).toPrecision(12)), limits, (value = 0) =>
        this.generate({ [name]: value / scale }),
      );
    const percent = { min: 0, max: 100, step: "any" } as const;
    return html`<div class="grid">
        ${field("Groups", "clusters", { min: 1 })}
        ${field("Parties in a group", "cluster_size", { min: 2 })}
        ${field("Payments", "payments", { min: 0 })}
        ${selectField("Amounts", AMOUNTS, generator.amounts ?? "lognormal", (amounts) => this.generate({ amounts }))}
        ${field("Mean amount", "mean_amount", { min: 0, step: "any" })}
        ${this.network()}
      </div>
      <button @click=${() => this.generate({ seed: ((generator.seed ?? 0) + 1) % 2 ** 32 })}>${icons.shuffle} Draw again</button>
      <details><summary>Who pays whom ${icons.right}</summary><div class="grid">
        ${field("Between groups, %", "crossing", percent, 100)}
        ${field("One way, to shops, %", "one_way", percent, 100)}
        ${field("Uneven activity, 0 to 4", "skew", { min: 0, max: 4, step: "any" })}
        ${field("Levels of groups", "depth", { min: 1 })}
        ${field("Seed", "seed", { min: 0, max: 2 ** 32 - 1 })}
      </div></details>`;
  }

  private network(): TemplateResult {
    const { store } = this;
    const { topology, generator } = store.wanted?.settings ?? {};
    const given = typeof topology === "object" && "shape" in topology ? topology : undefined;
    const set = (network: NetworkGenerator): void =>
      void (store.wanted && store.edit(beyondTrees(store.wanted, network)));
    const capacity = given ? given.capacity : FIRST_CAPACITY * (generator?.mean_amount ?? 1);
    const choose = (shape?: Shape): void =>
      shape ? set({ shape, capacity, capacities: given?.capacities }) : void store.update({ topology: undefined });
    const funds = (given: NetworkGenerator) => html`
      ${numberField("Capacity of a channel", capacity, { min: 0, step: "any", placeholder: "as needed" }, (capacity) => set({ ...given, capacity, ...(capacity === undefined && { capacities: undefined }) }))}
      ${capacity ? selectField("Capacities", CAPACITIES, given.capacities ?? "equal", (capacities) => set({ ...given, capacities })) : nothing}`;
    return html`${selectField("Channels", NETWORKS, given?.shape, choose)}${given ? funds(given) : nothing}`;
  }

  private generate(patch: Generator): void {
    const { generator, ...settings } = this.store.wanted?.settings ?? {};
    const { method, effort, topology } = settings;
    // What names a party or a payment is kept only while it still means the same.
    const sameParties = generator && !["clusters", "cluster_size", "depth"].some((name) => name in patch);
    const found = {
      topology: typeof topology === "object" && "channels" in topology ? undefined : topology,
      centre: undefined,
      labels: undefined,
    };
    const kept = generator
      ? { ...settings, flips: undefined, ...(sameParties ? {} : found) }
      : { method, effort, ...found };
    void this.store.load({ ...kept, generator: { ...generator, ...patch } });
  }
}

export const panel = definePanel("ds-generator", GeneratorControls);
