import { run } from "../engine/engine.js";
import { workerBytes } from "../engine/worker-bytes.js";
import type { Inspection, ReadOptions } from "../wasm/doublestar.js";

/** A file being looked at, with the user's choices so far. Nothing outside the dialog knows of it. */
export class Draft {
  options: ReadOptions = {};
  /** The latest reading. It stays while the next is under way, so that the controls keep their place. */
  inspection?: Inspection;
  /** Why the file could not even be looked at. */
  failure?: string;
  private bytes?: Uint8Array;
  private reading?: AbortController;

  constructor(
    readonly content: File | string,
    private readonly changed: () => void,
  ) {
    void this.read();
  }

  get name(): string {
    return typeof this.content === "string" ? "Pasted text" : this.content.name;
  }

  get busy(): boolean {
    return this.reading !== undefined;
  }

  /** Whether the rows are taken for a node's forwards. */
  get isForwards(): boolean {
    return Boolean(this.inspection?.preview.is_forwards || this.options.hub);
  }

  choose(options: ReadOptions): void {
    this.options = { ...this.options, ...options };
    void this.read();
  }

  reset(options: ReadOptions = {}): void {
    this.options = {};
    this.choose(options);
  }

  stop(): void {
    this.reading?.abort();
    this.reading = undefined;
  }

  private async read(): Promise<void> {
    this.stop();
    this.reading = new AbortController();
    const { signal } = this.reading;
    this.changed();
    try {
      this.bytes ??= await workerBytes(this.content, signal);
      this.inspection = await run("inspect", [this.bytes, this.options], { signal });
      this.failure = undefined;
    } catch (error) {
      if (signal.aborted) return;
      this.inspection = undefined;
      this.failure = error instanceof Error ? error.message : String(error);
    }
    this.reading = undefined;
    this.changed();
  }
}
