import { css, html, LitElement, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { TASKS } from "../../kit/tasks.js";
import { PLAN } from "../../state/mode.js";
import type { Store } from "../../state/store.js";
import { definePanel } from "../../state/store-element.js";
import { withSettings } from "../../state/workspace.js";
import { shared } from "../../ui/styles.js";
import type { Scenario } from "../../wasm/doublestar.js";
import { EXAMPLES, type Example } from "./examples.js";
import { EXERCISES } from "./exercises.js";

/** By the number of levels: how long the branches of each are. */
const LENGTHS = [[42], [31, 19], [27, 16, 9]];

/** A sketch of a tree. Below the first level, branches fan out away from the centre. */
function branches(shape: number[], level = 0, [x, y] = [0, 0], heading = 0): SVGTemplateResult {
  const count = shape[level] ?? 0;
  const gap = level === 0 ? (2 * Math.PI) / count : (shape.length > 2 ? 2.9 : 3.9) / count;
  const limbs = Array.from({ length: count }, (_, index) => {
    const [angle, length] = [heading + (index - (count - 1) / 2) * gap, LENGTHS[shape.length - 1][level]];
    const at = (share: number): [number, number] => [
      x + share * length * Math.sin(angle),
      y - share * length * Math.cos(angle),
    ];
    const [end, split] = [at(1), at(0.35 + 0.15 * ((index + level) % 3))];
    return svg`<g stroke-width=${4 - level * 1.1}>
      <path class="other" d="M${x} ${y}L${split.join(" ")}" /><path class="own" d="M${split.join(" ")}L${end.join(" ")}" />
    </g>${branches(shape, level + 1, end, angle)}`;
  });
  return svg`${limbs}<circle class=${count > 0 ? "hub" : "leaf"} cx=${x} cy=${y} r=${count > 0 ? 5.5 - 1.3 * level : 4.4 - 0.9 * level} />`;
}

/** A sketch of a network with loops. */
function ring({ ring: count, chords }: { ring: number; chords?: boolean }): SVGTemplateResult {
  const at = (party: number): number[] =>
    [Math.sin, (angle: number) => -Math.cos(angle)].map((of) => 42 * of((2 * Math.PI * party) / count));
  const parties = Array.from({ length: count }, (_, party) => party);
  const pairs = [
    ...parties.map((party) => [party, party + 1]),
    ...(chords
      ? [
          [0, 3],
          [0, 5],
          [0, 7],
          [2, 5],
          [3, 7],
        ]
      : []),
  ];
  const bars = pairs.map(([a, b]) => {
    const split = at(a).map((from, axis) => from + (at(b)[axis] - from) * (0.35 + 0.15 * (b % 3)));
    return svg`<path class="own" d="M${at(a).join(" ")}L${split.join(" ")}" /><path class="other" d="M${split.join(" ")}L${at(b).join(" ")}" />`;
  });
  return svg`<g stroke-width=${chords ? 2.2 : 4}>${bars}</g>${parties.map((party) => svg`<circle class="leaf" cx=${at(party)[0]} cy=${at(party)[1]} r="4" />`)}`;
}

class Gallery extends LitElement {
  @property({ attribute: false }) store!: Store;

  static override styles = [
    shared,
    css`
      ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 340px), 1fr)); gap: 12px; padding: 0; list-style: none; }
      button { justify-content: start; border-radius: 12px; font-weight: 400; text-align: left; white-space: normal; }
      li button { gap: 14px; width: 100%; height: 100%; padding: 10px 14px 10px 10px; }
      svg { flex: none; width: clamp(72px, 22cqw, 104px); }
      b { display: block; margin-bottom: 2px; font: 600 17px/1.3 var(--ds-serif); }
      .own { stroke: var(--ds-own); }
      .other { stroke: var(--ds-other); }
      .hub { fill: var(--ds-ink); }
      .leaf { fill: var(--ds-surface); stroke: var(--ds-ink); }
      .exercises { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 240px), 1fr)); gap: 8px; }
      .exercises button { gap: 12px; padding: 8px 14px; }
      .exercises b { margin: 0; font-size: 15.5px; }
      .level { color: var(--ds-muted); font: 22px var(--ds-serif); }
    `,
  ];

  protected override render(): TemplateResult {
    const card = (example: Example) => html`<li><button @click=${() => this.openExample(example)}>
      <svg viewBox="-56 -56 112 112" aria-hidden="true">${Array.isArray(example.shape) ? branches(example.shape) : ring(example.shape)}</svg>
      <span><b>${example.title}</b> <span class="muted">${example.story}</span></span>
    </button></li>`;
    const exercise = (scenario: Scenario, at: number) => html`<button @click=${() => this.openExercise(scenario)}>
      <span class="level">${at + 1}</span>
      <span><b>${scenario.title}</b> <span class="muted">${scenario.exercise && TASKS[scenario.exercise.task].name}</span></span>
    </button>`;
    return html`<div class="stack">
      <p class="muted">Every name and payment is invented. Undo brings your own scenario back.</p>
      <ul>${EXAMPLES.map(card)}</ul>
      <h3>Exercises <span class="muted">to solve, or to copy and change for a class</span></h3>
      <div class="exercises">${EXERCISES.map(exercise)}</div>
    </div>`;
  }

  private openExercise(scenario: Scenario): void {
    this.store.closeDialog();
    void this.store.load(scenario, { playing: false, layout: { view: "playground", guide: undefined } });
  }

  private async openExample({ make, story, tab = "payments", mode = PLAN }: Example): Promise<void> {
    const { store } = this;
    store.closeDialog();
    const layout = { view: "playground", guide: undefined, tab, mode };
    try {
      const made = await make();
      await store.load("traffic" in made ? withSettings(made, { story }) : { ...made, story }, {
        playing: true,
        layout,
      });
    } catch (error) {
      store.fail(error);
    }
  }
}

const panel = definePanel("ds-gallery", Gallery);

export function openGallery(store: Store): void {
  store.openDialog({ title: "Examples", wide: true, content: panel(store) });
}
