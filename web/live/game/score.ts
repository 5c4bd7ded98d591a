// The end of a game: the reader's cost among the others, and how the best play went.

import { css, html, nothing, type TemplateResult } from "lit";
import { stackedBar } from "../../kit/cost-parts.js";
import { describeArrival } from "../../kit/sentences.js";
import { hasGivenFunds } from "../../state/channels.js";
import { formatBare, formatCost, partyLabel } from "../../ui/format.js";
import { isBelow } from "../../ui/rounding.js";
import type { BacktestCost, Channel, GameRival, GameScore, Prepared } from "../../wasm/doublestar.js";
import { moveDone } from "../outcome.js";
import { against } from "../words.js";
import type { Board } from "./board.js";
import { fundsOf } from "./funds.js";

export const scoreStyles = css`
  th, td { padding: 3px 0 3px 8px; border: 0; font-weight: 400; }
  tr > :first-child { padding-left: 0; }
  .yours > * { font-weight: 600; }
  .bar { width: 36%; }
  .solution { font-size: 12.5px; }
  .solution b { font-weight: 500; }
  .solution thead tr { border-bottom: 1px solid var(--ds-line); }
  .solution + .solution { margin-top: 10px; }
`;

const RULES: Record<GameRival["rule"], string> = {
  "first-come": "Accept what fits*",
  cap: "Cap at 80%*",
  refill: "Refill when it pays*",
};

const idleName = ({ settings }: Prepared): string =>
  hasGivenFunds(settings) ? "Rejecting everything" : "Opening nothing";

const bestName = ({ foresight }: GameScore): string => (foresight.optimal ? "the optimum" : "the best play found");

export function scoreVerdict({ prepared, game }: Board, score: GameScore, solved: boolean): string {
  const format = (cost: number): string => formatCost(cost, prepared, game);
  const idle = `${against(score.cost.total, score.reject_all, format)} ${idleName(prepared).toLowerCase()}`;
  if (!solved) return idle;
  return `${idle}, and ${against(score.cost.total, score.foresight.cost.total, format)} ${bestName(score)}, which knew every payment`;
}

/** Cheapest first. The play with foresight is listed only once it is `solved`. */
export function ranking({ prepared }: Board, score: GameScore, solved: boolean): TemplateResult {
  const { cost, rivals, reject_all, foresight } = score;
  const { channels, capacity } = hasGivenFunds(prepared.settings) ? cost : { channels: 0, capacity: 0 };
  const idle = { channels, capacity, refills: 0, rejection: reject_all - channels - capacity, total: reject_all };
  const rows: [string, BacktestCost][] = [
    ["You", cost],
    ...rivals.map(({ rule, cost }): [string, BacktestCost] => [RULES[rule], cost]),
    [idleName(prepared), idle],
  ];
  if (solved) rows.push([foresight.optimal ? "The optimum" : "Best found", foresight.cost]);
  const most = Math.max(...rows.map(([, { total }]) => total)) || 1;
  const row = ([label, each]: (typeof rows)[number]) => html`<tr class=${label === "You" ? "yours" : ""}>
    <th scope="row">${label}</th>
    <td class="bar">${stackedBar(each, most)}</td>
    <td class="number">${formatBare(each.total, prepared)}</td>
  </tr>`;
  const order = ([, a]: (typeof rows)[number], [, b]: (typeof rows)[number]): number =>
    Number(isBelow(b.total, a.total)) - Number(isBelow(a.total, b.total));
  return html`<table aria-label="Score">${rows.sort(order).map(row)}</table>
    <p class="small muted">* A fixed rule, with the same funds as you.
      ${solved && !foresight.optimal ? `No play costs less than ${formatBare(foresight.bound, prepared)}.` : nothing}</p>`;
}

export function solution(board: Board, score: GameScore): TemplateResult {
  const [{ prepared, play }, best] = [board, score.foresight.play];
  const label = (name: string): string => partyLabel(prepared, prepared.traffic.names.indexOf(name), 12);
  const ends = ({ balance_a, balance_b }: Channel) =>
    html`<td>${formatBare(balance_a, prepared)} and ${formatBare(balance_b, prepared)}</td>`;
  const theirs = fundsOf(board, best);
  const head = (first: string) => html`<thead><tr><th>${first}</th><th>You</th><th>With foresight</th></tr></thead>`;
  return html`<table class="solution" ?hidden=${hasGivenFunds(prepared.settings)}>${head("Funds")}
      ${fundsOf(board, play).map((channel, at) => html`<tr><th scope="row">${label(channel.a)} and ${label(channel.b)}</th>${ends(channel)}${ends(theirs[at])}</tr>`)}
    </table>
    <table class="solution">${head("Payment")}
      ${play.moves.map((move, payment) => html`<tr><th scope="row">${describeArrival(prepared, payment)}</th><td>${moveDone(move)}</td><td>${moveDone(best.moves[payment])}</td></tr>`)}
    </table>`;
}
