import { run } from "../engine/engine.js";
import { workerBytes } from "../engine/worker-bytes.js";
import { messageOf } from "../ui/plain-text.js";
import type { Task } from "../ui/task.js";
import type { Inspection, ReadOptions } from "../wasm/doublestar.js";

/** A file being looked at, with the user's choices so far. Nothing outside the dialog knows of it. */
export class Draft {
  options: ReadOptions = {};
  /** The latest reading. It stays while the next is under way, so that the controls keep their place. */
  inspection?: Inspection;
  /** Why the file could not even be looked at. */
  failure?: string;
  private bytes?: Uint8Array;

  constructor(
    readonly content: File | string,
    private readonly reading: Task,
  ) {
    this.read();
  }

  get name(): string {
    return typeof this.content === "string" ? "Pasted text" : this.content.name;
  }

  /** Whether the rows are taken for a node's forwards. */
  get isForwards(): boolean {
    return Boolean(this.inspection?.preview.is_forwards || this.options.hub);
  }

  choose(options: ReadOptions): void {
    this.options = { ...this.options, ...options };
    this.read();
  }

  reset(options: ReadOptions = {}): void {
    this.options = {};
    this.choose(options);
  }

  private read(): void {
    void this.reading.start("Reading", async (signal) => {
      try {
        this.bytes ??= await workerBytes(this.content, signal);
        this.inspection = await run("inspect", [this.bytes, this.options], { signal });
        this.failure = undefined;
      } catch (error) {
        if (signal.aborted) return;
        this.inspection = undefined;
        this.failure = messageOf(error);
      }
    });
  }
}
