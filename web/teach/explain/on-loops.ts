// Why a payment was accepted or rejected, where the solvers for trees did not plan it.
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../../engine/engine.js";
import { describeObstacle, introduction } from "../../kit/sentences.js";
import { hasGivenFunds, lockedIn, openCount } from "../../state/channels.js";
import { isBeyondFunds } from "../../state/ledger.js";
import type { Change, Shown } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { formatCost, looksLikeMoney } from "../../ui/format.js";
import { isFree } from "../../ui/prices.js";
import { withoutDust } from "../../ui/rounding.js";
import { shared } from "../../ui/styles.js";
import { Task } from "../../ui/task.js";
import type { RunRecord } from "../../wasm/doublestar.js";
import { linksOf, reasonStyles } from "./parts.js";
import { decision, tradeOff } from "./reversal.js";

/** Past these, working out one reversal would take longer than a reader waits. */
const MOST = { payments: 20_000, fundedAnew: 120 };

/** What comes of reversing one decision. */
interface Reversed {
  shown: Shown;
  payment: number;
  /** The first other payment that the plan's funds would then not carry, or -1. */
  starved: number;
  outcome: string;
}

class LoopExplainer extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "step", "playback", "selection"];
  @state() private reversed?: Reversed;
  private readonly task = new Task(this);

  static override styles = [shared, reasonStyles];

  protected override willUpdate(): void {
    const { shown, payment, playback } = this.store;
    if (!shown || payment === undefined || playback.playing || !this.isConnected) return;
    this.task.follow([shown, payment], "", async (signal) => {
      if (isReversible(shown, payment)) this.reversed = await reversalOf(shown, payment, signal);
    });
  }

  protected override render(): unknown {
    const { shown, payment, playback } = this.store;
    if (!shown) return nothing;
    if (payment === undefined) return html`<div class="words"><p class="prose">${introduction(shown)}</p></div>`;
    const isCurrent = this.reversed?.shown === shown && this.reversed.payment === payment && !playback.playing;
    const { starved = -1, outcome } = (isCurrent && this.reversed) || {};
    const later = starved < 0 ? undefined : linksOf(this).payment(starved);
    const cause = shown.accepted[payment]
      ? later && html`Without it, there would be too little for ${later}.`
      : (describeObstacle(shown, payment) ??
        (later ? html`It fits now, but would leave too little for ${later}.` : "It fits, but the plan declines it."));
    return html`<div class="words" tabindex="-1" aria-busy=${this.task.busy}>
      <p class="prose">${decision(shown, payment, playback.playing)} ${cause}</p>
      <p class="muted">${outcome}</p>
    </div>`;
  }
}

function isReversible(shown: Shown, payment: number): boolean {
  const { prepared, accepted, record } = shown;
  const isQuick = hasGivenFunds(prepared.settings) || record.open.length <= MOST.fundedAnew;
  return isQuick && payment < accepted.length && accepted.length <= MOST.payments && !isBeyondFunds(shown, payment);
}

async function reversalOf(shown: Shown, payment: number, signal: AbortSignal): Promise<Reversed> {
  const { prepared, accepted, record } = shown;
  const wanted = accepted.with(payment, 1 - accepted[payment]);
  const { network, balances, open, cost } = record;
  const played = await run("playOn", [prepared, { network, balances, open, cost }, wanted, true], { signal });
  const starved = wanted.findIndex((wants, other) => other !== payment && wants > played.accepted[other]);
  const outcome = hasGivenFunds(prepared.settings)
    ? onTheSameFunds(shown, payment, played)
    : fundedAnew(shown, payment, await run("replayOnLoops", [prepared, network, wanted], { signal }));
  return { shown, payment, starved, outcome };
}

function onTheSameFunds(
  { prepared, accepted, record, solution: { summary } }: Shown,
  payment: number,
  played: RunRecord,
): string {
  if (isFree(summary)) return "";
  const change = withoutDust(played.cost.total - record.cost.total, record.cost.total);
  const effect =
    change === 0
      ? "cost the same"
      : `cost ${formatCost(Math.abs(change), prepared, summary)} ${change > 0 ? "more" : "less"}`;
  const invented = looksLikeMoney(prepared, summary) ? ", at invented prices" : "";
  return `${accepted[payment] ? "Rejecting" : "Accepting"} it would ${effect}${invented}.`;
}

function fundedAnew(shown: Shown, payment: number, after: RunRecord): string {
  const { record } = shown;
  const change = (of: (record: RunRecord) => number): number => withoutDust(of(after) - of(record), 1000 * of(record));
  const [capacity, channels, rejection, total] = (["capacity", "channels", "rejection", "total"] as const).map((part) =>
    change(({ cost }) => cost[part]),
  );
  return tradeOff(shown, payment, {
    funds: change(lockedIn),
    opened: change(openCount),
    capacity,
    channels,
    rejection,
    total,
  });
}

export const panel = definePanel("ds-loop-explainer", LoopExplainer);
