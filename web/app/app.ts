import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { features } from "../features.js";
import type { LazyPanel, Received } from "../kit/feature.js";
import type { Gesture } from "../network/drags.js";
import { type Change, DEFAULT_SCENARIO, type Dialog } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import "../ui/dialog.js";
import type { ModalDialog } from "../ui/dialog.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { tokens } from "../ui/tokens.js";
import "./announcer.js";
import { appStyles } from "./app-styles.js";
import "./caption.js";
import "./figure.js";
import "./header.js";
import { handleKey, inField } from "./keys.js";
import { lazy } from "./lazy.js";
import { SIDEBAR_PARTS } from "./sidebar/sidebar.js";
import "./tabs.js";
import "./playback-bar.js";

const byHandPanel: LazyPanel = async () => (await import("./by-hand-panel.js")).panel;

/** The whole playground. */
class App extends StoreElement {
  /** As a page of its own, it sizes itself to the window and takes keys and pastes from the whole document. */
  @property({ type: Boolean, reflect: true }) fill = false;
  @state() private dropping = false;
  @query("ds-dialog") private modal?: ModalDialog;
  protected override watches: readonly Change[] = ["status", "layout"];
  private connection?: AbortController;
  private openDialog?: Dialog;
  private view?: string;
  private onScreen = true;
  private readonly sightings = new IntersectionObserver((entries) => {
    this.onScreen = entries.at(-1)?.isIntersecting ?? true;
    this.syncClock();
  });

  static override styles = [tokens, shared, appStyles];

  override connectedCallback(): void {
    super.connectedCallback();
    this.listenToPage();
  }

  private listenToPage(): void {
    this.connection?.abort();
    this.connection = new AbortController();
    const { signal } = this.connection;
    // Events from outside reach the document only; those from inside are handled on the way up.
    const listen = <K extends "keydown" | "paste">(type: K, handle: (event: HTMLElementEventMap[K]) => void): void => {
      this.addEventListener(type, handle, { signal });
      const outside = (event: Event) => event.target === document.body && handle(event as HTMLElementEventMap[K]);
      if (this.fill) document.addEventListener(type, outside, { signal });
    };
    listen("keydown", (event) => handleKey(this.store, event));
    listen("paste", (event) => this.paste(event));
    document.addEventListener("visibilitychange", () => this.syncClock(), { signal });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.store.arrange({}), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.connection?.abort();
    this.sightings.disconnect();
    this.syncClock();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("fill") && this.isConnected) this.listenToPage();
    this.setAttribute("scheme", this.store.scheme);
    if (this.openDialog !== this.store.layout.dialog) this.modal?.close();
    this.openDialog = this.store.layout.dialog;
  }

  protected override updated(): void {
    // Around a lesson on a phone, the player has no box of its own.
    const player = this.renderRoot.querySelector(".guided .playground, .player");
    this.sightings.disconnect();
    if (player && this.isConnected) this.sightings.observe(player);
    this.syncClock();
    // Another view starts at its top, wherever the last was scrolled to.
    const { view } = this.store.layout;
    if (view !== (this.view ?? view) && this.getBoundingClientRect().top < 0) this.scrollIntoView();
    this.view = view;
  }

  protected override render(): TemplateResult {
    const { store } = this;
    const { dialog, view, guide } = store.layout;
    const section = features.views.find(({ id }) => id === view);
    const restart = html`<button @click=${() => store.load(DEFAULT_SCENARIO, { playing: true })}>Open the default example</button>`;
    const alert = html`<div class="alert notice error">
      <p role="alert">${store.error}</p>
      ${store.shown ? iconButton("Dismiss", icons.close, () => store.cancel()) : restart}
    </div>`;
    const close = () => store.layout.dialog === dialog && store.closeDialog();
    return html`<div class="shell ${guide === undefined ? "" : "guided"}" @dragover=${this.dragOver}
      @dragleave=${() => (this.dropping = false)} @drop=${this.drop}>
      ${store.shows("header") ? html`<ds-header .store=${store}></ds-header>` : nothing}
      ${store.error === undefined ? nothing : alert}
      ${section ? html`<div class="view">${lazy(store, section.load)}</div>` : this.playground()}
      ${this.dropping ? html`<div class="drop"><p>Drop a file to open it. It stays on your machine.</p></div>` : nothing}
      ${dialog ? keyed(dialog, html`<ds-dialog heading=${dialog.title} ?wide=${dialog.wide} @close=${close}>${dialog.content}</ds-dialog>`) : nothing}
    </div>`;
  }

  private playground(): TemplateResult {
    const { store } = this;
    const { mode } = store;
    const [game, live] = [mode.play && features.game, mode.live && features.live];
    const standIn = (mode.name === "editor" || mode.name === "exercise") && features[mode.name];
    if (standIn)
      return html`<div class="playground"><div class="player">${lazy(store, standIn, undefined, game && lazy(store, game))}</div></div>`;
    const shows = (...parts: string[]): boolean => !game && parts.some((part) => store.shows(part));
    const plain = html`<ds-caption .store=${store}></ds-caption>`;
    const caption = html`${shows("explanation") ? (live ? lazy(store, live.caption) : plain) : nothing}`;
    return html`<div class="playground" @gesture=${this.gesture} ?hidden=${!store.shown && store.status === "error"}>
      <div class="stage">
        ${store.layout.guide !== undefined && features.guide ? html`<div class="guide">${lazy(store, features.guide)}</div>` : nothing}
        <div class="player">
          ${game ? lazy(store, game) : nothing}
          ${shows("network") ? html`<ds-figure .store=${store} ?guided=${store.layout.guide !== undefined}></ds-figure>` : nothing}
          ${shows("transport", "timeline") ? html`<ds-playback-bar .store=${store}></ds-playback-bar>` : nothing}
          ${store.layout.byHand ? lazy(store, byHandPanel, caption) : caption}
        </div>
      </div>
      ${shows("sidebar") && shows(...SIDEBAR_PARTS) ? html`<ds-sidebar .store=${store}></ds-sidebar>` : nothing}
      ${shows("tabs") ? html`<ds-tabs .store=${store}></ds-tabs>` : nothing}
    </div>
    <ds-announcer .store=${store}></ds-announcer>`;
  }

  private gesture({ detail }: CustomEvent<Gesture>): void {
    const { store } = this;
    import("../kit/by-hand.js").then(({ make }) => make(store, detail)).catch((error: unknown) => store.fail(error));
  }

  private syncClock(): void {
    const present = this.isConnected && this.renderRoot.querySelector(".player") !== null;
    this.store.playback.setVisible(present && this.onScreen && !document.hidden && !this.store.layout.dialog);
  }

  private dragOver(event: DragEvent): void {
    // A view or dialog with a drop zone of its own has already claimed the event.
    this.dropping = !event.defaultPrevented && this.receives && event.dataTransfer?.types.includes("Files") === true;
    if (this.dropping) event.preventDefault();
  }

  private drop(event: DragEvent): void {
    this.dropping = false;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) this.receive(event, { files });
  }

  private paste(event: ClipboardEvent): void {
    if (inField(event) || this.store.layout.dialog) return;
    const [files, text] = [[...(event.clipboardData?.files ?? [])], event.clipboardData?.getData("text") ?? ""];
    // Spreadsheets copy a picture of the cells along with their text.
    if (text.trim() || files.length > 0) this.receive(event, text.trim() ? { text } : { files });
  }

  private get receives(): boolean {
    return features.receive !== undefined && this.store.shows("upload");
  }

  private receive(event: Event, received: Received): void {
    if (event.defaultPrevented || !this.receives) return;
    event.preventDefault();
    features.receive?.(this.store, received).catch((error: unknown) => this.store.fail(error));
  }
}

define("ds-app", App);
