import { css, html, LitElement, type TemplateResult } from "lit";
import "../app/app.js";
import { DEFAULT_SCENARIO, Store } from "../state/store.js";
import type { Plan, Scenario } from "../wasm/doublestar.js";

/** `<doublestar-playground>`. Its attribute `state` is `solving`, `ready` or `error`. */
export class PlaygroundElement extends LitElement {
  static override styles = css`:host { display: block; }`;
  private readonly store = new Store();
  private started = false;

  constructor() {
    super();
    this.store.subscribe((change) => change === "status" && this.setAttribute("state", this.store.status));
  }

  get scenario(): Scenario | undefined {
    if (!this.store.shown) return undefined;
    const { settings, traffic } = this.store.shown.packed;
    if (settings.generator) return settings;
    const { names, from, to } = traffic;
    const transactions = Array.from(traffic.amount, (amount, i) => ({
      from: names[from[i]],
      to: names[to[i]],
      amount,
    }));
    return { ...settings, parties: names, transactions };
  }

  set scenario(scenario: Scenario) {
    this.started = true;
    void this.store.load(scenario);
  }

  get plan(): Plan | undefined {
    const solution = this.store.shown?.solution;
    return solution && { ...solution.summary, accepted: Array.from(solution.accepted, Boolean) };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.started) void this.store.load(DEFAULT_SCENARIO, { playing: true });
    this.started = true;
  }

  protected override render(): TemplateResult {
    return html`<ds-app .store=${this.store} fill></ds-app>`;
  }
}
