import { css, html, render } from "lit";
import { toPlan } from "../engine/plan.js";
import "../app/app.js";
import { skipParts } from "../engine/builds.js";
import { setSite, shareLink, siteOf } from "../link/site.js";
import { viewOf } from "../link/view.js";
import { type Shown, Store } from "../state/store.js";
import { transactionsOf } from "../ui/transactions.js";
import type { Plan, Prepared, Scenario } from "../wasm/doublestar.js";
import {
  LOOK_ATTRIBUTES,
  layoutOf,
  lookOf,
  PLAYBACK_ATTRIBUTES,
  playbackOf,
  SOURCE_ATTRIBUTES,
  settingsOf,
} from "./attributes.js";
import { announcer } from "./events.js";
import { type Presentation, show } from "./presentation.js";
import type { DoublestarPlayground, PlaygroundSettings } from "./public.js";
import { namesFile, openMarkup, openSource, overlaid } from "./source.js";

type Opener = (signal: AbortSignal) => Promise<Presentation>;

const styles = css`
  :host { display: block; }
  :host([hidden]) { display: none; }
  /* The host page's fonts and spacing stop here. Slides hide by visibility, so that goes through. */
  div { all: initial; display: block; visibility: inherit; pointer-events: inherit; direction: ltr; }
  div.framed { border: 1px solid #8884; border-radius: 10px; overflow: clip; }
`;

function scenarioOf({ settings, traffic }: Prepared): Scenario {
  if (settings.generator) return structuredClone(settings);
  return { ...structuredClone(settings), parties: [...traffic.names], transactions: transactionsOf(traffic) };
}

/** `<doublestar-playground>`. Only what `DoublestarPlayground` declares is public. */
export class PlaygroundElement extends HTMLElement implements Omit<DoublestarPlayground, "addEventListener"> {
  static observedAttributes = [...SOURCE_ATTRIBUTES, ...PLAYBACK_ATTRIBUTES, ...LOOK_ATTRIBUTES];
  readonly store = new Store();
  private readonly frame = document.createElement("div");
  private readonly announce = announcer(this, this.store);
  private readonly sight = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) this.start();
  });
  private readonly markup: Opener = (signal) => openMarkup(this, signal);
  private opener = this.markup;
  private started = false;
  private isPage = false;
  /** Set from when a scenario is asked for until it is solved. */
  private opening?: { control: AbortController; reading: boolean; done: Promise<boolean> };
  private copies: { of?: Shown; scenario?: Scenario; plan?: Plan } = {};

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [styles.styleSheet as CSSStyleSheet];
    root.append(this.frame);
    this.store.subscribe((change) => change !== "time" && this.report());
  }

  get state(): DoublestarPlayground["state"] {
    return this.started && !this.opening?.reading ? this.store.status : "solving";
  }

  get error(): string | undefined {
    return this.state === "error" ? this.store.error : undefined;
  }

  get scenario(): Scenario | undefined {
    const copies = this.freshCopies();
    copies.scenario ??= copies.of && scenarioOf(copies.of.prepared);
    return copies.scenario;
  }

  set scenario(scenario: Scenario | undefined) {
    void this.open(scenario ? (signal) => openSource(scenario, signal) : this.markup);
  }

  get plan(): Plan | undefined {
    const copies = this.freshCopies();
    copies.plan ??= copies.of && toPlan(copies.of.prepared, copies.of.solution);
    return copies.plan;
  }

  get step(): number {
    return this.store.playback.step;
  }

  set step(step: number) {
    this.seek(step);
  }

  get playing(): boolean {
    return this.store.playback.playing;
  }

  play(): void {
    this.onceOpen(() => this.store.playback.play());
  }

  pause(): void {
    this.onceOpen(() => this.store.playback.pause());
  }

  seek(step: number): void {
    this.onceOpen(() => this.store.playback.seek(Math.round(step)));
  }

  flip(payment: number): void {
    this.onceOpen(() => this.store.flip(payment));
  }

  async load(source: Scenario | string): Promise<Plan | undefined> {
    return this.outcome(await this.open((signal) => openSource(source, signal)));
  }

  async update(settings: PlaygroundSettings): Promise<Plan | undefined> {
    await new Promise<void>((resolve) => this.onceOpen(resolve));
    const { wanted } = this.store;
    return this.outcome(wanted !== undefined && (await this.store.edit(overlaid(wanted, settings))));
  }

  async shareLink(): Promise<string> {
    await new Promise<void>((resolve) => this.onceOpen(resolve));
    return shareLink(this.store, viewOf(this.store));
  }

  /** Lays the playground out as a page of its own, and leaves it to the caller to open a scenario. */
  takeOver(): Store {
    this.started = this.isPage = true;
    this.store.arrange({ ownPage: true });
    this.draw();
    return this.store;
  }

  connectedCallback(): void {
    // A page's script may have set these before the element was defined.
    for (const name of ["scenario", "step"] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      delete (this as Partial<this>)[name];
      Object.assign(this, { [name]: value });
    }
    if (namesFile(this)) skipParts();
    this.applyLook();
    this.report();
    if (!this.started) this.sight.observe(this);
  }

  disconnectedCallback(): void {
    this.sight.disconnect();
    // An element that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.isConnected) return;
      if (this.opening) this.started = false;
      this.opening?.control.abort();
      this.opening = undefined;
      this.store.closeDialog();
      this.store.stop();
    });
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (LOOK_ATTRIBUTES.includes(name)) this.applyLook();
    else if (SOURCE_ATTRIBUTES.includes(name)) {
      if (name !== "settings") this.opener = this.markup;
      if (this.started) void this.open(this.opener);
    } else if (this.state === "error" && !this.store.shown) void this.open(this.opener);
    else if (this.started) this.onceOpen(() => this.applyPlayback(name));
  }

  private start(): void {
    if (!this.started) void this.open(this.opener);
  }

  /** Resolves to whether the scenario was solved and shown. A failure is shown in the element. */
  private open(opener: Opener): Promise<boolean> {
    this.sight.disconnect();
    this.opening?.control.abort();
    const control = new AbortController();
    const { signal } = control;
    const work = async (): Promise<boolean> => {
      try {
        const { prepared: found, options, speed } = await opener(signal);
        signal.throwIfAborted();
        const [prepared, asked] = [overlaid(found, settingsOf(this)), playbackOf(this)];
        const loop = asked.loop ?? options.loop;
        const step = asked.step ?? asked.loop?.[0] ?? options.step;
        const overrides = { playing: asked.playing, loop, step, layout: layoutOf(this, options.layout) };
        const shown = show(this.store, {
          prepared,
          speed: asked.speed ?? speed,
          options: { ...options, ...overrides },
        });
        opening.reading = false;
        return await shown;
      } catch (error) {
        opening.reading = false;
        if (!signal.aborted) this.store.fail(error);
        return false;
      } finally {
        if (this.opening === opening) this.opening = undefined;
      }
    };
    const opening = { control, reading: true, done: Promise.resolve().then(work) };
    [this.opener, this.opening, this.started] = [opener, opening, true];
    this.report();
    return opening.done;
  }

  private onceOpen(act: () => unknown): void {
    this.start();
    if (this.opening) void this.opening.done.then(() => (this.opening ? this.onceOpen(act) : act()));
    else act();
  }

  private outcome(solved: boolean): Plan | undefined {
    if (!solved && this.state === "error") throw new Error(this.error);
    return solved ? this.plan : undefined;
  }

  private freshCopies(): typeof this.copies {
    if (this.copies.of !== this.store.shown) this.copies = { of: this.store.shown };
    return this.copies;
  }

  private report(): void {
    if (this.getAttribute("state") !== this.state) this.setAttribute("state", this.state);
    // Later, so that a listener which calls a method finds the store at rest.
    queueMicrotask(this.announce);
  }

  private applyPlayback(name: string): void {
    const { playback } = this.store;
    try {
      const { playing, step, loop, speed } = playbackOf(this);
      if (name === "autoplay") playback[playing ? "play" : "pause"]();
      if (name === "step") playback.seek(step ?? 0);
      if (name === "speed") playback.setSpeed(speed ?? 1);
      if (name === "loop") playback.setLoop(loop);
      if (name === "loop" && playback.playing) playback.play();
    } catch (error) {
      this.store.fail(error);
    }
  }

  private applyLook(): void {
    if (!this.isConnected) return;
    setSite(this.store, this.getAttribute("site"));
    const look = lookOf(this);
    const hidden = siteOf(this.store) ? look.hidden : new Set([...look.hidden, "share", "embed"]);
    this.store.arrange({ ...look, hidden });
    const height = Number.parseFloat(this.getAttribute("picture-height") ?? "");
    this.frame.style.setProperty("--ds-network-height", height > 0 ? `${height}px` : null);
    this.draw();
  }

  private draw(): void {
    this.frame.classList.toggle("framed", !this.isPage);
    render(html`<ds-app .store=${this.store} ?fill=${this.isPage}></ds-app>`, this.frame);
  }
}
