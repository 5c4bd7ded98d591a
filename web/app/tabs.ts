import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { features } from "../features.js";
import { showsAsCarried } from "../kit/as-carried.js";
import type { Section } from "../kit/feature.js";
import type { Change } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { define } from "../ui/define.js";
import { shared } from "../ui/styles.js";
import { lazy } from "./lazy.js";

const payments: Section = {
  id: "payments",
  label: "Payments",
  load: async () => (await import("./tabs/payments.js")).panel,
};
const clusters: Section = {
  id: "clusters",
  label: "Clusters",
  suits: ({ solution }) => solution.on_tree,
  load: async () => (await import("./tabs/clusters.js")).panel,
};

const LEADING = ["statement", "backtest", "payments", "channels", "clusters"];
/** These study other networks and decisions than a node had, so beside its statement they wait to be asked for. */
const BEYOND_THE_STATEMENT = ["clusters", "guarantee", "networks"];

class Tabs extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "layout", "playback"];
  /** The page opens playing, with the tabs out of sight. Their code is fetched once one is seen or chosen, or it pauses. */
  @state() private needed = false;
  private readonly sight = new IntersectionObserver((entries) => {
    this.needed ||= entries.some((entry) => entry.isIntersecting);
  });

  static override styles = [
    shared,
    css`
      [role="tablist"] { display: flex; gap: 0 clamp(7px, 6cqw - 15px, 24px); margin-bottom: 12px; overflow-x: auto; scrollbar-width: none; box-shadow: inset 0 -1px var(--ds-line); }
      button[role="tab"] { outline-offset: -2px; padding: 8px 0; border: solid transparent; border-width: 0 0 2px; border-radius: 0; background: none !important; color: var(--ds-muted); }
      button[role="tab"]:hover { color: var(--ds-ink); }
      button[role="tab"][aria-selected="true"] { border-color: var(--ds-ink); color: var(--ds-ink); }
    `,
  ];

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sight.disconnect();
  }

  protected override willUpdate(): void {
    const { shown, playback, layout } = this.store;
    this.needed ||= shown !== undefined && (!playback.playing || layout.tab !== payments.id);
  }

  protected override updated(): void {
    const panel = this.renderRoot.querySelector("#panel");
    this.sight.disconnect();
    if (panel && !this.needed && this.isConnected) this.sight.observe(panel);
  }

  private get sections(): Section[] {
    const { store } = this;
    const place = ({ id }: Section): number => (LEADING.includes(id) ? LEADING.indexOf(id) : LEADING.length);
    const asCarried = store.shown !== undefined && showsAsCarried(store.shown) && store.shows("statement");
    return (store.mode.live ? (features.live?.tabs ?? []) : [payments, clusters, ...features.tabs])
      .filter(({ id, suits }) => store.shows(id) && store.shown && (suits?.(store.shown) ?? true))
      .filter(({ id }) => !asCarried || id === store.layout.tab || !BEYOND_THE_STATEMENT.includes(id))
      .sort((a, b) => place(a) - place(b));
  }

  protected override render(): unknown {
    const { store, sections } = this;
    const open = sections.find(({ id }) => id === store.layout.tab) ?? sections[0];
    if (!store.shown || !open) return nothing;
    return html`<div role="tablist" aria-label="Details" @keydown=${(event: KeyboardEvent) => this.key(event, sections.indexOf(open))}>
        ${sections.map(
          ({ id, label }) => html`<button role="tab" id=${id} aria-selected=${id === open.id} aria-controls="panel"
            tabindex=${id === open.id ? 0 : -1} @click=${() => store.arrange({ tab: id })}>${label}</button>`,
        )}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby=${open.id}>${this.needed ? lazy(store, open.load) : nothing}</div>`;
  }

  private key(event: KeyboardEvent, open: number): void {
    const { sections } = this;
    const index = { ArrowRight: (open + 1) % sections.length, ArrowLeft: open - 1, Home: 0, End: -1 }[event.key];
    const next = index === undefined ? undefined : sections.at(index);
    if (!next) return;
    event.preventDefault();
    this.store.arrange({ tab: next.id });
    this.shadowRoot?.getElementById(next.id)?.focus();
  }
}

define("ds-tabs", Tabs);
