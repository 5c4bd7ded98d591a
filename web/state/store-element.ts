import { LitElement, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { html, unsafeStatic } from "lit/static-html.js";
import { define } from "../ui/define.js";
import type { Change, Store } from "./store.js";

/** An element that renders again when its store changes. Give it one with `.store=${store}`. */
export class StoreElement extends LitElement {
  @property({ attribute: false }) store!: Store;
  /** Narrow this in an element that is costly to render: `step` can come on every frame. */
  protected watches: readonly Change[] = ["plan", "status", "step", "playback", "selection", "layout"];
  private unsubscribe?: () => void;

  protected storeChanged(change: Change): void {
    if (this.watches.includes(change)) this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.listen();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
  }

  protected override update(changed: PropertyValues): void {
    if (changed.has("store") && this.isConnected) this.listen();
    super.update(changed);
  }

  private listen(): void {
    this.unsubscribe?.();
    this.unsubscribe = this.store?.subscribe((change) => this.storeChanged(change));
  }
}

/** Registers an element, and gives its markup for any store. */
export function definePanel(name: string, element: CustomElementConstructor): (store: Store) => TemplateResult {
  define(name, element);
  const tag = unsafeStatic(name);
  return (store) => html`<${tag} .store=${store}></${tag}>`;
}
