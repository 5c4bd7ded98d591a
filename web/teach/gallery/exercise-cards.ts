import { css, html, type TemplateResult } from "lit";
import { TASKS } from "../../kit/tasks.js";
import type { Store } from "../../state/store.js";
import type { Scenario } from "../../wasm/doublestar.js";
import { EXERCISES } from "./exercises.js";

export const exerciseCardStyles = css`
  .exercises { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 240px), 1fr)); gap: 8px; }
  .exercises button { justify-content: start; gap: 12px; padding: 8px 14px; border-radius: 12px; font-weight: 400; text-align: left; white-space: normal; }
  .exercises b { margin: 0; font-size: 15.5px; }
  .level { color: var(--ds-muted); font: 22px var(--ds-serif); }
`;

export function exerciseCards(store: Store): TemplateResult {
  const open = (scenario: Scenario): void => {
    store.closeDialog();
    void store.load(scenario, { playing: false, layout: { view: "playground", guide: undefined } });
  };
  const card = (scenario: Scenario, at: number) => html`<button @click=${() => open(scenario)}>
    <span class="level">${at + 1}</span>
    <span><b>${scenario.title}</b> <span class="muted">${scenario.exercise && TASKS[scenario.exercise.task].name}</span></span>
  </button>`;
  return html`<h3>Exercises <span class="muted">to solve, or to copy and change for a class</span></h3>
    <div class="exercises">${EXERCISES.map(card)}</div>`;
}
