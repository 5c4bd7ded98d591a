// The editor's picture, with a tool for each of parties, channels, balances and payments.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { givenChannels, MOST_DRAWN, samePair } from "../kit/drawing.js";
import { type LooseChannel, onRing, plannedBetween } from "../kit/loose-channels.js";
import { linkButton } from "../kit/pointers.js";
import { ROOMY, type Still, type StillContent, still } from "../kit/still.js";
import { hasGivenFunds, listedIn, type Pair, pairsOf } from "../state/channels.js";
import type { Change, Shown } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { withChannels, withFunds } from "../state/tree-edits.js";
import { iconButton, type Options, segmented, submitButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { fromDisplayUnit, partyLabel } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { remembered } from "../ui/remembered.js";
import { shared } from "../ui/styles.js";
import type { Prepared } from "../wasm/doublestar.js";
import { balancesForm, withBalances } from "./balances-form.js";
import { drawnIn, filledIn, renamed, toggledIn, withDrawn, withoutParty, withParty, withPayments } from "./sketch.js";

type Tool = "parties" | "channels" | "balances" | "payments";

const TOOLS: Options<Tool> = [
  ["parties", "Parties"],
  ["channels", "Channels"],
  ["balances", "Balances"],
  ["payments", "Payments"],
];
const ADVICE: Record<Tool, string> = {
  parties: "Add everyone who takes part. Press a party to rename or remove it.",
  channels: "Press two parties, or drag from one to the other, to draw a channel. Loops are allowed.",
  balances: "Press a channel to set what each end starts with. Until you do, the plan chooses.",
  payments: "Press the payer and then the payee, or drag from one to the other.",
};
const NAMES =
  "Ana Ben Cai Dev Eva Fay Gus Hal Ida Jon Kim Leo Mia Ned Oli Pia Quy Raj Sam Tia Uma Vic Wen Xia Yan".split(" ");

/** A mesh or a generated network is edited as a list of its channels. */
const listed = remembered(({ prepared, solution }: Shown): Prepared => {
  if (solution.on_tree || listedIn(prepared.settings)) return prepared;
  return hasGivenFunds(prepared.settings) ? withFunds(prepared, solution) : withChannels(prepared, solution.network);
});

class Board extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status"];
  @state() private tool: Tool = "parties";
  /** By name, since undo may renumber the parties. */
  @state() private renaming?: string;
  @state() private paying?: [from: string, to: string];
  @state() private funding?: Pair;
  @state() private refusal?: string;
  private lastAmount = 10;
  private blank?: Prepared["traffic"];

  static override styles = [
    shared,
    css`
      .tools { gap: 4px 14px; }
      .segmented { flex: 0 1 360px; }
      .advice { flex: 1 1 24em; min-height: 1.45em; }
      .sheet {
        margin-top: 10px; border: 1px solid var(--ds-line); border-radius: 12px;
        background: radial-gradient(var(--ds-line) 1px, transparent 1.2px) center / 22px 22px;
      }
      form { display: grid; gap: 6px; width: 164px; padding: 10px; border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-paper); box-shadow: 0 4px 18px #0002; }
      form span { overflow-wrap: anywhere; }
      form input { width: 100%; }
      form .row { flex-wrap: nowrap; gap: 4px; }
      form .primary { flex: 1; }
      .key { min-height: 1.45em; margin-top: 6px; }
      @container (width < 600px) { .segmented { flex-grow: 1; } .advice { min-height: 2.9em; } }
    `,
  ];

  private get prepared(): Prepared {
    const { shown, wanted } = this.store;
    return shown && shown.prepared === wanted ? listed(shown) : (wanted as Prepared);
  }

  protected override willUpdate(): void {
    const { names } = this.prepared.traffic;
    if (names.length < 2) this.tool = "parties";
    if (!names.includes(this.renaming ?? "")) this.renaming = undefined;
    if (!this.paying?.every((name) => names.includes(name))) this.paying = undefined;
  }

  protected override updated(changed: PropertyValues): void {
    const opened = (["renaming", "paying", "funding"] as const).some((form) => changed.has(form) && this[form]);
    // A blank page starts with its first name.
    const isBlank = this.prepared.traffic.names.length === 0 && this.blank !== this.prepared.traffic;
    this.blank = this.prepared.traffic;
    if (!opened && !isBlank) return;
    const field = this.renderRoot.querySelector("input");
    // The form stands in the picture's slot, which is drawn after this.
    void this.renderRoot.querySelector<Still>("ds-still")?.updateComplete.then(() => {
      field?.focus();
      field?.select();
    });
  }

  /** Those that fill in for what is not drawn. */
  private get planned(): Pair[] {
    const { prepared, store } = this;
    if (listedIn(prepared.settings)) return givenChannels(prepared);
    const { solution, prepared: solved } = store.shown as Shown;
    const now = (party: number): number => prepared.traffic.names.indexOf(solved.traffic.names[party]);
    const pairs = pairsOf(solution.network).map(([a, b]): Pair => [now(a), now(b)]);
    return pairs.filter((ends) => !ends.includes(-1));
  }

  /** Each with its given balances, or else the plan's. Those that are filled in come first, as if unopened. */
  private get channels(): LooseChannel[] {
    const [drawn, { names, amount }] = [drawnIn(this.prepared), this.prepared.traffic];
    const filled = amount.length > 0 ? filledIn(drawn, this.planned).map((ends) => ({ ends, unopened: true })) : [];
    return [...filled, ...drawn].map((channel: LooseChannel) => ({
      ...channel,
      balances:
        channel.balances ?? plannedBetween(this.store.shown as Shown, names[channel.ends[0]], names[channel.ends[1]]),
    }));
  }

  protected override render(): TemplateResult {
    const { prepared, channels, tool, renaming, paying, refusal } = this;
    const [{ names, amount }, isFunded] = [prepared.traffic, hasGivenFunds(prepared.settings)];
    const unfund = (): void =>
      this.apply(
        withDrawn(
          prepared,
          channels.map(({ ends }) => ({ ends })),
          [],
        ),
      );
    const forms = {
      parties: this.nameForm,
      channels: () => nothing,
      balances: this.fundsForm,
      payments: this.amountForm,
    };
    const draw = (pair: Pair): void => this.draw(pair);
    const gestures: Record<Tool, Partial<StillContent>> = {
      parties: { pick: (party) => (this.renaming = names[party] === renaming ? undefined : names[party]) },
      channels: { join: draw, remove: draw },
      balances: { edit: (ends) => (this.funding = ends) },
      payments: { join: ([from, to]) => (this.paying = [names[from], names[to]]) },
    };
    const content: StillContent = {
      name: "Parties and channels",
      pictured: onRing(prepared, channels),
      figures: isFunded
        ? "balances"
        : amount.length > 0 && channels.every(({ balances }) => balances)
          ? "funds"
          : undefined,
      marked: renaming === undefined ? undefined : names.indexOf(renaming),
      paying: paying && [names.indexOf(paying[0]), names.indexOf(paying[1])],
      ...gestures[tool],
    };
    return html`<div class="row tools">
        ${segmented("What to draw", TOOLS, tool, (tool) => this.choose(tool))}
        <p class="advice ${refusal ? "reject" : "muted"}" role="status">${refusal ?? ADVICE[tool]}</p>
      </div>
      <div class="sheet" @keydown=${(event: KeyboardEvent) => event.key === "Escape" && this.closeForm()}>
        ${keyed(tool, still(this.store, content, forms[tool].call(this)))}
      </div>
      <p class="key small muted">
        ${isFunded ? html`Each channel’s balances are given, left end first. ${linkButton("Let the plan choose them", unfund)}` : nothing}
        ${!isFunded && amount.length > 0 && names.length <= ROOMY ? "A channel’s figure is what the plan locks in it." : nothing}
        ${channels.some(({ unopened }) => unopened) ? "Dotted channels are filled in for you, so that everyone is joined." : nothing}
      </p>`;
  }

  private choose(tool: Tool): void {
    [this.tool, this.renaming, this.paying, this.funding] = [tool, undefined, undefined, undefined];
    this.refusal = tool !== "parties" && this.prepared.traffic.names.length < 2 ? "Add two parties first." : undefined;
  }

  private apply(edited: Prepared): void {
    this.refusal = undefined;
    void this.store.edit(edited);
  }

  private draw(pair: Pair): void {
    const { prepared } = this;
    this.apply(withDrawn(prepared, toggledIn(drawnIn(prepared), pair), filledIn([{ ends: pair }], this.planned)));
  }

  /** The focus goes back to the party that the form was about. */
  private closeForm(): void {
    const party = this.prepared.traffic.names.indexOf(this.paying?.[0] ?? this.renaming ?? "");
    const picture = this.renderRoot.querySelector<Still>("ds-still");
    if (this.funding) picture?.focusChannel(this.funding);
    else picture?.focusParty(party);
    this.renaming = this.paying = this.funding = this.refusal = undefined;
  }

  private fundsForm(): unknown {
    const { prepared, channels, funding } = this;
    const channel = funding && channels.find(({ ends }) => samePair(ends, funding));
    if (!channel) return channels.length === 0 ? html`<p class="muted">Draw a channel first.</p>` : nothing;
    const set = (balances: Pair): void => {
      this.closeForm();
      this.apply(
        withDrawn(prepared, withBalances(channels, channel.ends, balances, !hasGivenFunds(prepared.settings)), []),
      );
    };
    return keyed(
      funding,
      balancesForm(prepared, channel, set, () => this.closeForm()),
    );
  }

  private nameForm(): unknown {
    const { prepared, renaming } = this;
    const { names } = prepared.traffic;
    const party = names.indexOf(renaming ?? "");
    if (party < 0 && names.length >= MOST_DRAWN) return html`<p class="muted">The ring is full.</p>`;
    const suggested = NAMES.find((name) => !names.includes(name)) ?? "";
    const submit = (data: FormData, form: HTMLFormElement): void => {
      const name = String(data.get("name")).trim() || renaming || suggested;
      if (name !== renaming && names.includes(name)) {
        this.refusal = `There is already a party named ${name}.`;
        return;
      }
      form.reset();
      this.closeForm();
      this.apply(party < 0 ? withParty(prepared, name) : renamed(prepared, party, name));
    };
    const remove = (): void => this.apply(withoutParty(prepared, party));
    return keyed(
      renaming,
      html`<form>
        <label class="field"><span>${party < 0 ? "A new party" : "New name"}</span>
          <input name="name" autocomplete="off" dir="auto" placeholder=${renaming ?? suggested} /></label>
        <div class="row">
          ${submitButton(party < 0 ? "Add party" : "Rename", submit)}
          ${party < 0 ? nothing : iconButton(`Remove ${renaming}, with its payments`, icons.trash, remove)}
        </div>
      </form>`,
    );
  }

  private amountForm(): unknown {
    const { prepared, paying } = this;
    if (!paying) return nothing;
    const { names, amount } = prepared.traffic;
    const [from, to] = paying;
    const [payer, payee] = paying.map((name) => partyLabel(prepared, names.indexOf(name)));
    const submit = (data: FormData): void => {
      const typed = Number(data.get("amount"));
      if (!(typed > 0)) {
        this.refusal = "The amount must be above 0.";
        return;
      }
      this.lastAmount = typed;
      this.closeForm();
      this.apply(withPayments(prepared, amount.length, 0, [{ from, to, amount: fromDisplayUnit(typed, prepared) }]));
    };
    return html`<form>
      <label class="field"><span>${payer} pays ${payee}</span>
        <input name="amount" type="number" inputmode="decimal" step="any" required value=${this.lastAmount} /></label>
      <div class="row">
        ${submitButton("Add payment", submit)}${iconButton("Cancel", icons.close, () => this.closeForm())}
      </div>
    </form>`;
  }
}

define("ds-author-board", Board);
