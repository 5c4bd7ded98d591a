// A game as it stands, and its picture.
import { payerMarks } from "../../kit/payer-marks.js";
import type { Frame, FrameSource } from "../../network/frame.js";
import { channelOf, channelsOf, sideBetween } from "../../state/channels.js";
import { ledgerOf } from "../../state/ledger.js";
import type { Game, Play, Prepared, Routed } from "../../wasm/doublestar.js";

export interface Board {
  prepared: Prepared;
  play: Play;
  game: Game;
}

/** Up to this many channels, the balances of all are written while the funds are set. */
const MOST_TAGGED = 6;

/** While the clock runs up to the number of moves, the last one is seen to happen. Then the next payment waits, with the way that is `pointed` at. */
export function framesOf(
  { prepared, game: { record, next: turn } }: Board,
  funding: boolean,
  pointed?: Routed,
): FrameSource {
  const [{ from, to, amount }, pictured] = [prepared.traffic, { prepared, record }];
  const [ledger, next] = [ledgerOf(pictured), funding ? undefined : turn];
  const open = channelsOf(record.network).filter((channel) => record.open[channel]);
  const party = (name: string): number => prepared.traffic.names.indexOf(name);
  const offered = [...(pointed?.rebalances ?? []), ...(pointed?.routes ?? [])].flatMap(({ path }) =>
    path.slice(1).map((name, hop) => sideBetween(record.network, party(path[hop]), party(name))),
  );
  const sides = next && [...next.route.map(({ side }) => side), ...offered];
  const tagged = sides?.map(channelOf) ?? (funding && open.length <= MOST_TAGGED ? open : []);
  const waiting: Frame = {
    ...{ pictured, ledger, time: ledger.end, bare: true },
    marked: tagged.map((index) => ({ kind: "channel", index })),
    marks: (projection) => ({
      over: next && payerMarks(projection, [from[next.payment], to[next.payment]], amount[next.payment]),
    }),
  };
  return { at: (time) => (time > ledger.end - 1 && time < ledger.end ? { pictured, ledger, time } : waiting) };
}
