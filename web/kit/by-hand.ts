// Payments and balances that the reader tries in the picture. The scenario stays as it is until they are kept.
import { run } from "../engine/engine.js";
import type { Gesture } from "../network/drags.js";
import { clamp } from "../network/geometry.js";
import { capacityOf } from "../state/channels.js";
import { ledgerOf } from "../state/ledger.js";
import { splicePayments } from "../state/payment-edits.js";
import type { HandMove, Shown, Store } from "../state/store.js";
import { withFunds } from "../state/tree-edits.js";
import { withSettings } from "../state/workspace.js";
import { tidy } from "../ui/prices.js";
import { transactionsOf } from "../ui/transactions.js";
import type { Funds } from "../wasm/doublestar.js";

/** The usual amount is judged from so many payments. */
const SAMPLE = 1000;

/** So that each move finds the balances that the one before left. */
const underWay = new WeakMap<Store, Promise<void>>();

const movesOf = (store: Store): readonly HandMove[] => store.layout.byHand ?? [];

/** The balances after some moves, which start from those at the clock. */
function fundsAfter(store: Store, moves: readonly HandMove[]): Funds {
  const [played, last] = [store.played as Shown, moves.at(-1)];
  const ledger = ledgerOf(last ?? played);
  const { network, open, balances } = played.record;
  return {
    network,
    open,
    balances: balances.map((_, side) => ledger.held(side, last ? ledger.end : store.playback.step)),
  };
}

/** That of the last payment sent, or else a round one that is small for the scenario. */
function usualAmount(store: Store): number {
  const { prepared, record } = store.played as Shown;
  const sent = movesOf(store).findLast(({ channel }) => channel === undefined);
  const amounts = (sent?.prepared ?? prepared).traffic.amount.slice(0, SAMPLE).sort();
  return sent ? amounts[0] : Number((amounts[amounts.length >> 2] ?? (capacityOf(record, 0) / 4 || 1)).toPrecision(1));
}

async function send(
  store: Store,
  before: readonly HandMove[],
  from: number,
  to: number,
  amount: number,
): Promise<void> {
  const [played, { step }, funds] = [store.played as Shown, store.playback, fundsAfter(store, before)];
  const { settings, traffic } = played.prepared;
  const prepared = {
    settings: { unit: settings.unit, decimals: settings.decimals, labels: settings.labels },
    traffic: {
      names: traffic.names,
      from: Uint32Array.of(from),
      to: Uint32Array.of(to),
      amount: Float64Array.of(amount),
    },
  };
  const record = await run("playOn", [prepared, funds, Uint8Array.of(1), store.mode.routing !== "single"]);
  if (store.played !== played || store.playback.step !== step) return;
  store.arrange({ byHand: [...before, { prepared, record: { ...record, ...funds }, madeAt: performance.now() }] });
}

function shift(store: Store, { channel, share, nudge = 0 }: Gesture & { kind: "shift" }): void {
  const [{ prepared, record }, moves] = [store.played as Shown, movesOf(store)];
  const [funds, capacity] = [fundsAfter(store, moves), capacityOf(record, channel)];
  if (capacity === 0) return;
  const notch = Math.max(
    10 ** (Math.floor(Math.log10(capacity)) - 1),
    Number(Number.isInteger(capacity) && capacity > 1),
  );
  const nudged = funds.balances[2 * channel] + Math.sign(nudge) * Math.max(Math.abs(nudge) * capacity, notch);
  const wanted = share === undefined ? nudged : share * capacity;
  const held = share === 1 ? capacity : clamp(tidy(Math.round(wanted / notch) * notch), 0, capacity);
  funds.balances.set([held, capacity - held], 2 * channel);
  const move = { prepared, record: { ...record, ...funds, accepted: new Uint8Array() }, channel, madeAt: 0 };
  store.arrange({ byHand: [...(moves.at(-1)?.channel === channel ? moves.slice(0, -1) : moves), move] });
}

function inTurn(store: Store, act: () => Promise<void> | void): Promise<void> {
  store.playback.pause();
  const done = (underWay.get(store) ?? Promise.resolve()).then(act).catch((error: unknown) => store.fail(error));
  underWay.set(store, done);
  return done;
}

/** A payment is of the usual amount, unless it is given one. */
export function make(store: Store, gesture: Gesture, amount?: number): Promise<void> {
  return inTurn(store, () =>
    gesture.kind === "shift"
      ? shift(store, gesture)
      : send(store, movesOf(store), gesture.from, gesture.to, amount ?? usualAmount(store)),
  );
}

/** Sends the last payment anew, with another amount. */
export function resend(store: Store, amount: number): Promise<void> {
  return inTurn(store, async () => {
    const [moves, last] = [movesOf(store), movesOf(store).at(-1)?.prepared.traffic];
    if (last) await send(store, moves.slice(0, -1), last.from[0], last.to[0], amount);
  });
}

export function undoMove(store: Store): void {
  const moves = movesOf(store).slice(0, -1);
  store.arrange({ byHand: moves.length > 0 ? moves : undefined });
}

export const hasShifted = (store: Store): boolean => movesOf(store).some(({ channel }) => channel !== undefined);

/** Payments join the scenario's at the clock. Once a balance is dragged, the balances shown become the opening ones. */
export function keep(store: Store): void {
  const [{ prepared }, moves, { step }] = [store.shown as Shown, movesOf(store), store.playback];
  if (hasShifted(store)) {
    const funded = withSettings(withFunds(prepared, fundsAfter(store, moves)), { flips: undefined });
    return void store.edit(funded, { arrive: () => store.playback.seek(0) });
  }
  const sent = moves.flatMap((move) => transactionsOf(move.prepared.traffic));
  const arrive = (): void => store.select({ kind: "payment", index: step + sent.length - 1 });
  void store.edit(splicePayments(prepared, step, 0, sent), { arrive });
}
