// The first step of a game: what to lock at each end of each channel.

import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { pairsOf } from "../../state/channels.js";
import { fieldValue } from "../../ui/field-value.js";
import { displayUnit, formatCount, formatNumber, fromDisplayUnit, partyLabel } from "../../ui/format.js";
import { tidy } from "../../ui/prices.js";
import { namedCapacity } from "../../ui/sum.js";
import { linearTicks } from "../../ui/ticks.js";
import type { Channel, Play } from "../../wasm/doublestar.js";
import type { Board } from "./board.js";

export const fundsStyles = css`
  .funds { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px 18px; }
  .end { display: grid; grid-template-columns: minmax(0, 1fr) 5em; align-items: center; gap: 0 4px; }
  .end span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .end i { display: inline-block; width: 9px; height: 9px; margin-right: 6px; border-radius: 2px; background: var(--ds-own); }
  .end.balance_b i { background: var(--ds-other); }
  .end input[type="number"] { min-height: 26px; padding: 0 2px 0 6px; }
  .end input[type="range"] { grid-column: span 2; }
`;

type End = "balance_a" | "balance_b";

/** A slider reaches this many times the largest payment, in this many notches. More can be typed. */
const REACH = 3;
const NOTCHES = 100;

/** Every channel, with what a play locks in it. */
export function fundsOf({ prepared, game }: Board, { funds }: Play): Channel[] {
  const { names } = prepared.traffic;
  return pairsOf(game.record.network).map((ends) => {
    const [a, b] = ends.map((party) => names[party]);
    const forward = funds.find((channel) => channel.a === a && channel.b === b);
    const backward = funds.find((channel) => channel.a === b && channel.b === a);
    const balance_a = forward?.balance_a ?? backward?.balance_b ?? 0;
    return { a, b, balance_a, balance_b: forward?.balance_b ?? backward?.balance_a ?? 0 };
  });
}

export function fundsForm(board: Board, play: Play, choose: (funds: Channel[]) => void): TemplateResult {
  const { prepared } = board;
  const { names, amount } = prepared.traffic;
  const { scale, name: unit } = displayUnit(prepared);
  const channels = fundsOf(board, play);
  const [, notch] = linearTicks(0, (REACH * Math.max(...amount)) / scale, NOTCHES);
  const label = (name: string): string => partyLabel(prepared, names.indexOf(name));
  const end = (channel: Channel, side: End): TemplateResult => {
    const [holder, other] = (side === "balance_a" ? [channel.a, channel.b] : [channel.b, channel.a]).map(label);
    const [spoken, value] = [`${holder}’s funds in the channel to ${other}`, String(tidy(channel[side] / scale))];
    const set = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      if (!input.reportValidity()) return;
      const changed = { ...channel, [side]: fromDisplayUnit(input.valueAsNumber || 0, prepared) };
      const funds = channels.map((each) => (each === channel ? changed : each));
      choose(funds.filter((channel) => namedCapacity(channel) > 0));
    };
    return html`<div class="end ${side}">
      <span><i></i>${holder}</span>
      <input type="number" min="0" step="any" aria-label="${spoken}, as a number" ${fieldValue(value)} @change=${set} />
      <input type="range" max=${tidy(NOTCHES * notch)} step=${notch} aria-label=${spoken} .value=${live(value)} @input=${set} />
    </div>`;
  };
  const [least, most] = [Math.min(...amount), Math.max(...amount)].map((size) => formatNumber(size / scale));
  return html`<p>${formatCount(amount.length, "payment")} will come, of ${least}${least === most ? nothing : ` to ${most}`}${unit && ` ${unit}`}.
      Lock funds at each end of each channel, without knowing who will pay whom. The least total cost wins.</p>
    <div class="funds">${channels.map((channel) => [end(channel, "balance_a"), end(channel, "balance_b")])}</div>`;
}
