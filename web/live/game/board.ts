// A game as it stands, and its picture.
import type { Frame, FrameSource } from "../../network/frame.js";
import type { Game, Play, Prepared } from "../../wasm/doublestar.js";
import { excerpt, type Transfer, transfersDone } from "../excerpt.js";
import { refillMarks, waitingMark } from "../marks.js";

export interface Board {
  prepared: Prepared;
  play: Play;
  game: Game;
  /** The game before the last move, if that move was just made. */
  before?: Game;
}

/** Up to this many channels, the balances of all are written while the funds are set. */
const MOST_TAGGED = 6;

/** While the clock runs up to the number of moves, the last one is seen to happen. Then the next payment waits. */
export function framesOf({ prepared, play, game, before }: Board, funding: boolean): FrameSource {
  const { from, to, amount, names } = prepared.traffic;
  const parties = names.map((_, party) => party);
  const next = funding ? undefined : game.next;
  const open = parties.filter((party) => game.own[party] + game.other[party] > 0);
  const still: Frame = {
    pictured: excerpt(prepared, parties, game, []),
    parties,
    time: 0,
    channels: next?.route.map(({ channel }) => channel) ?? (funding && open.length <= MOST_TAGGED ? open : []),
    marks: (projection) => ({
      over: next ? waitingMark(projection, from[next.payment], to[next.payment], amount[next.payment]) : [],
    }),
  };
  if (!before?.next) return { at: () => still };
  const { payment, route } = before.next;
  const move = play.moves[payment];
  const refills = move === "refill" ? route.filter(({ lacks }) => lacks > 0) : [];
  const transfers = refills.map(({ channel, upward, lacks }): Transfer => {
    const [payer, other] = upward ? [channel, game.parent[channel]] : [game.parent[channel], channel];
    return { from: other, to: payer, amount: lacks, accepted: true };
  });
  transfers.push({ from: from[payment], to: to[payment], amount: amount[payment], accepted: move !== "reject" });
  const pictured = excerpt(prepared, parties, before, transfers);
  const moved = refills.map(({ channel, lacks }) => ({ channel, amount: lacks }));
  const marks: Frame["marks"] = (projection) => refillMarks(projection, moved);
  return {
    at(time) {
      if (time <= payment || time >= payment + 1) return still;
      const { done, bare } = transfersDone(time - payment, refills.length);
      return { pictured, parties, time: done, bare, marks };
    },
  };
}
