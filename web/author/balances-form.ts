// The form that sets what each end of a channel starts with.
import { html, type TemplateResult } from "lit";
import { samePair } from "../kit/drawing.js";
import type { LooseChannel } from "../kit/loose-channels.js";
import type { Pair } from "../state/channels.js";
import { iconButton, submitButton } from "../ui/controls.js";
import { displayUnit, fromDisplayUnit, partyLabel } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { tidy } from "../ui/prices.js";
import type { Prepared } from "../wasm/doublestar.js";
import type { Drawn } from "./sketch.js";

/** Funds are given for all channels or for none, so the first that are set also go to each channel that has nothing. */
export function withBalances(channels: Drawn, ends: Pair, balances: Pair, areFirst: boolean): Drawn {
  return channels.map((channel) => {
    const [first, second] = channel.balances ?? [0, 0];
    const isSet = samePair(channel.ends, ends) || (areFirst && first + second === 0);
    return { ends: channel.ends, balances: isSet ? balances : [tidy(first), tidy(second)] };
  });
}

export function balancesForm(
  prepared: Prepared,
  { ends, balances }: LooseChannel,
  set: (balances: Pair) => void,
  cancel: () => void,
): TemplateResult {
  const field = (end: number) => html`<label class="field"><span>${partyLabel(prepared, ends[end])} holds</span>
    <input name=${end} type="number" inputmode="decimal" min="0" step="any" required value=${tidy((balances?.[end] ?? 0) / displayUnit(prepared).scale)} /></label>`;
  const submit = (data: FormData): void => {
    const [first, second] = ["0", "1"].map((end) => fromDisplayUnit(Number(data.get(end)), prepared));
    set([first, second]);
  };
  return html`<form>${field(0)}${field(1)}
    <div class="row">${submitButton("Set balances", submit)}${iconButton("Cancel", icons.close, cancel)}</div>
  </form>`;
}
