import { html, nothing, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from "lit";
import { progressBar } from "./controls.js";
import { messageOf, plainText } from "./plain-text.js";

type Work = (signal: AbortSignal) => Promise<void>;

/** One piece of work at a time for an element: new work supersedes the old, and leaving the page ends it. */
export class Task implements ReactiveController {
  private running?: AbortController;
  private work?: Work;
  private inputs?: readonly unknown[];
  private label = "";
  private fraction?: number;
  private error?: string;
  private cancelled = false;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  get busy(): boolean {
    return this.running !== undefined;
  }

  /** Whether the last work ran to its end. */
  get done(): boolean {
    return this.work !== undefined && !this.busy && !this.cancelled && this.error === undefined;
  }

  hostDisconnected(): void {
    if (this.busy) this.inputs = undefined;
    this.cancel();
  }

  /** Starts work unless it was last started for these same inputs. */
  follow(inputs: readonly unknown[], label: string, work: Work): void {
    if (inputs.every((input, at) => this.inputs && input === this.inputs[at])) return;
    this.inputs = inputs;
    void this.start(label, work);
  }

  async start(label: string, work: Work): Promise<void> {
    this.running?.abort();
    const running = new AbortController();
    [this.running, this.work, this.error, this.cancelled] = [running, work, undefined, false];
    this.progress(undefined, label);
    try {
      await work(running.signal);
    } catch (error) {
      if (!running.signal.aborted) this.error = plainText(messageOf(error));
    }
    if (this.running === running) this.running = undefined;
    this.host.requestUpdate();
  }

  readonly progress = (fraction: number | undefined, label = this.label): void => {
    [this.fraction, this.label] = [fraction, label];
    this.host.requestUpdate();
  };

  cancel(): void {
    if (!this.running) return;
    this.running.abort();
    [this.running, this.cancelled] = [undefined, true];
    this.host.requestUpdate();
  }

  /** Progress with a button that cancels, or why the work ended early. */
  status(): TemplateResult | typeof nothing {
    const { work, error } = this;
    if (this.busy)
      return html`<div class="working">${progressBar(this.label, this.fraction, () => this.cancel())}</div>`;
    if (error) return html`<p class="notice error" role="alert">${error[0].toUpperCase()}${error.slice(1)}</p>`;
    if (!this.cancelled || !work) return nothing;
    return html`<p class="small muted" role="status">Cancelled.
      <button type="button" class="link" @click=${() => this.start(this.label, work)}>Start again</button></p>`;
  }
}
