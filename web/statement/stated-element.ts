import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import { showsAsCarried } from "../kit/as-carried.js";
import { flipCount } from "../kit/duel.js";
import type { Change, Shown } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { remembered } from "../ui/remembered.js";
import type { Stated } from "./stated.js";

/** The sidebar and the tab share each plan's statement. */
const statementOf = remembered(async (shown: Shown): Promise<Stated> => {
  const { prepared, solution, accepted } = shown;
  const statement = await run("statement", [prepared, solution.network, accepted]);
  return { prepared, summary: solution.summary, statement, flipped: flipCount(shown) > 0 };
});

/** An element that shows the plan's statement. The last one for the same payments stays until the next arrives. */
export abstract class StatedElement extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status"];
  @state() protected result?: { shown: Shown; stated?: Stated; error?: string };
  private busy = false;

  protected get stale(): boolean {
    return this.result?.shown !== this.store.shown;
  }

  protected override willUpdate(): void {
    const { shown } = this.store;
    if (!this.store.hasPaymentsOf(this.result?.shown.prepared)) this.result = undefined;
    if (shown && this.stale && !this.busy) void this.fetch(shown);
  }

  protected override render(): unknown {
    const { result } = this;
    if (result?.stated) return this.renderStatement(result.stated, showsAsCarried(result.shown));
    return result?.error ? html`<p class="notice error">${result.error}</p>` : nothing;
  }

  /** With `asCarried`, there is no plan to tell of beyond what the node did. */
  protected abstract renderStatement(stated: Stated, asCarried: boolean): TemplateResult;

  /** One at a time, so that a drag does not start a worker for each move. */
  private async fetch(shown: Shown): Promise<void> {
    this.busy = true;
    const outcome = await statementOf(shown).then(
      (stated) => ({ stated }),
      (error: Error) => ({ error: `The statement could not be drawn up (${error.message}).` }),
    );
    this.busy = false;
    this.result = { shown, ...outcome };
  }
}
