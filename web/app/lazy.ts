import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { LazyPanel, Panel } from "../kit/feature.js";
import type { Store } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { define } from "../ui/define.js";

const loaded = new Map<LazyPanel, Panel>();

/** Shows a feature's panel once its code has arrived. */
class Lazy extends StoreElement {
  @property({ attribute: false }) load!: LazyPanel;
  @property({ attribute: false }) meanwhile?: TemplateResult;
  @property({ attribute: false }) content?: TemplateResult;
  private asked?: LazyPanel;
  private failed?: LazyPanel;

  // Without a shadow root of its own, so that a panel's plain markup gets the shared styles.
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): unknown {
    const { load } = this;
    const panel = loaded.get(load);
    if (panel) return panel(this.store, this.content);
    if (this.asked !== load) void this.fetch(load);
    if (this.meanwhile) return this.meanwhile;
    if (this.failed !== load) return nothing;
    return html`<p class="notice error" role="alert">This part could not be loaded. Check the connection and reload.</p>`;
  }

  private async fetch(load: LazyPanel): Promise<void> {
    this.asked = load;
    try {
      loaded.set(load, await load());
    } catch {
      this.failed = load;
    }
    this.requestUpdate();
  }
}

define("ds-lazy", Lazy);

export function lazy(
  store: Store,
  load: LazyPanel,
  meanwhile?: TemplateResult,
  content?: TemplateResult,
): TemplateResult {
  return html`<ds-lazy .store=${store} .load=${load} .meanwhile=${meanwhile} .content=${content}></ds-lazy>`;
}
