import { run } from "../engine/engine.js";
import { workerBytes } from "../engine/worker-bytes.js";
import { listedIn } from "../state/channels.js";
import { beyondTrees } from "../state/tree-edits.js";
import { messageOf } from "../ui/plain-text.js";
import type { Task } from "../ui/task.js";
import type { Prepared } from "../wasm/doublestar.js";

const NO_PAYMENTS = { version: 1 };
/** Generated payments: so many for each party within these limits, with a mean of this share of a typical channel. */
const GENERATED = { each: 10, least: 100, most: 1000, share: 0.1 };

/** A file of channels being looked at, under the user's payments or else generated ones. */
export class NetworkDraft {
  result?: { prepared: Prepared; notes: string[] };
  failure?: string;
  private bytes?: Uint8Array;

  constructor(
    readonly content: File | string,
    private readonly reading: Task,
  ) {}

  get name(): string {
    return typeof this.content === "string" ? "Pasted text" : this.content.name;
  }

  layOver(payments: Prepared | undefined): void {
    this.reading.follow([this, payments], "Reading", async (signal) => {
      this.result = this.failure = undefined;
      try {
        this.bytes ??= await workerBytes(this.content, signal);
        const under = payments ? beyondTrees(payments, undefined) : await run("prepare", [NO_PAYMENTS], { signal });
        const read = await run("readNetwork", [this.bytes, under, {}], { signal });
        this.result = payments ? read : await withGenerated(read.prepared, read.notes, signal);
      } catch (error) {
        if (!signal.aborted) this.failure = messageOf(error);
      }
    });
  }
}

async function withGenerated({ settings, traffic: { names } }: Prepared, notes: string[], signal: AbortSignal) {
  const capacities = Float64Array.from(listedIn(settings)?.channels ?? [], ([, , a = 0, b = 0]) => a + b)
    .filter(Boolean)
    .sort();
  const generator = {
    ...{ clusters: 1, cluster_size: names.length, crossing: 0 },
    payments: Math.max(GENERATED.least, Math.min(GENERATED.each * names.length, GENERATED.most)),
    mean_amount:
      capacities.length > 0 ? Number((GENERATED.share * capacities[capacities.length >> 1]).toPrecision(1)) : undefined,
  };
  const { traffic } = await run("prepare", [{ generator }], { signal });
  const invented = "The payments are generated at random among the network’s parties.";
  return { prepared: { settings, traffic: { ...traffic, names } }, notes: [...notes, invented] };
}
