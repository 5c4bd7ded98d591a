import type { ReactiveControllerHost } from "lit";
import { messageOf } from "../../ui/plain-text.js";

/** Each request passes over the whole scenario, so it answers for this many payments at once. */
const BATCH = 512;
/** The next batch is fetched this many payments before it is needed. */
const LOOK_AHEAD = 64;

/** Facts about payments, fetched a batch at a time and never two at once. */
export class Batches<T> {
  error?: string;
  private subject?: object;
  private known = new Map<number, T>();
  private busy = false;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** The batch that holds a payment, and its place there. If it is yet to come, the host renders again when it has. */
  at(
    subject: object,
    payment: number,
    count: number,
    fetch: (from: number, to: number) => Promise<T>,
  ): { batch: T; offset: number } | undefined {
    if (subject !== this.subject) [this.subject, this.known, this.error] = [subject, new Map(), undefined];
    const [now, soon] = [payment, Math.min(payment + LOOK_AHEAD, count - 1)].map((index) => index - (index % BATCH));
    for (const start of this.known.keys()) if (Math.abs(start - now) > BATCH) this.known.delete(start);
    const missing = [now, soon].find((start) => !this.known.has(start));
    if (missing !== undefined && !this.busy && !this.error) void this.receive(missing, fetch(missing, missing + BATCH));
    const batch = this.known.get(now);
    return batch && { batch, offset: payment - now };
  }

  private async receive(start: number, answer: Promise<T>): Promise<void> {
    const { known } = this;
    this.busy = true;
    try {
      known.set(start, await answer);
    } catch (error) {
      if (known === this.known) this.error = messageOf(error);
    }
    this.busy = false;
    this.host.requestUpdate();
  }
}
