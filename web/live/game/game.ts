import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { run } from "../../engine/engine.js";
import { costHead } from "../../kit/cost-parts.js";
import { dealGame, leaveGame, wayBack } from "../../kit/game.js";
import { inShell, linkButton } from "../../kit/pointers.js";
import { sectionStyles, summaryStyles } from "../../kit/sidebar-styles.js";
import { hasGivenFunds } from "../../state/channels.js";
import { ledgerOf } from "../../state/ledger.js";
import { NEW_PLAY } from "../../state/mode.js";
import { messageOf } from "../../ui/plain-text.js";
import { areReal } from "../../ui/prices.js";
import "../../network/network-view.js";
import type { Change } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { formatCost, formatNumber, formatPercent } from "../../ui/format.js";
import { icons } from "../../ui/icons.js";
import { shared } from "../../ui/styles.js";
import { Task } from "../../ui/task.js";
import type { GameScore, Move, Play, Routed } from "../../wasm/doublestar.js";
import { costsSoFar, outcomeStyles } from "../outcome.js";
import { rateAndBase } from "../prices.js";
import { type Board, framesOf } from "./board.js";
import { fundsForm, fundsStyles } from "./funds.js";
import { offerStyles } from "./offers.js";
import { ranking, scoreStyles, scoreVerdict, solution } from "./score.js";
import { MOVES, turnForm, turnStyles } from "./turn.js";

type Stage = "funding" | "deciding" | "scored";

/** The reader is the policy. Their play is in the mode, so a link holds it. */
class GameView extends StoreElement {
  @state() private board?: Board;
  @state() private error?: string;
  /** The reader has left the funds for the first payment. */
  @state() private begun = false;
  @state() private result?: { board: Board; score: GameScore };
  @state() private revealed = false;
  @state() private pointed?: Routed;
  protected override watches: readonly Change[] = ["plan", "status", "layout"];
  private readonly scoring = new Task(this);
  private asked?: Pick<Board, "prepared" | "play">;
  private busy = false;
  private connection?: AbortController;
  private lastStage?: Stage;

  static override styles = [
    shared,
    sectionStyles,
    summaryStyles,
    outcomeStyles,
    fundsStyles,
    turnStyles,
    offerStyles,
    scoreStyles,
    css`
      :host { container-type: inline-size; }
      .top { flex-wrap: nowrap; justify-content: space-between; min-height: 32px; margin-bottom: 8px; }
      h2 { font-size: 19px; overflow-wrap: anywhere; }
      .table { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px var(--ds-gutter); }
      ds-network { height: var(--ds-network-height, clamp(220px, 62cqw, 340px)); }
      .panel { gap: 14px; outline: none; }
      .cost { padding-top: 12px; border-top: 1px solid var(--ds-line); }
      .verdict { text-wrap: pretty; }
      .begin { min-height: 40px; }
      @container (width >= 720px) {
        .table { grid-template-columns: minmax(0, 1fr) clamp(320px, 30cqw, 400px); }
        ds-network { position: sticky; top: 8px; height: var(--ds-network-height, max(var(--ds-natural-height), var(--ds-figure-height, 0px))); }
      }
    `,
  ];

  private get stage(): Stage {
    const { board } = this;
    if (!board || (board.play.moves.length === 0 && !this.begun && !hasGivenFunds(board.prepared.settings)))
      return "funding";
    return board.game.next ? "deciding" : "scored";
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.connection = new AbortController();
    const [{ signal }, app] = [this.connection, inShell(this, "ds-app")];
    app?.addEventListener("keydown", (event) => this.key(event), { signal });
    if (app?.hasAttribute("fill"))
      document.addEventListener("keydown", (event) => event.target === document.body && this.key(event), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.connection?.abort();
  }

  protected override willUpdate(): void {
    const { board } = this;
    if (board && !this.store.hasPaymentsOf(board.prepared))
      [this.board, this.begun, this.revealed] = [undefined, false, false];
    if (!this.busy) void this.catchUp();
    if (!board || this.stage !== "scored" || !this.isConnected) return;
    this.scoring.follow([board], "Working out the score", async (signal) => {
      this.result = {
        board,
        score: await run("scoreGame", [board.prepared, board.game.record.network, board.play], { signal }),
      };
    });
  }

  /** A new stage takes away the control that had the focus. */
  protected override updated(): void {
    const { stage, lastStage } = this;
    if (!this.board) return;
    this.lastStage = stage;
    if (lastStage === stage || !(lastStage || wayBack.isKept(this.store))) return;
    if (this.getBoundingClientRect().top < 0) this.scrollIntoView();
    this.renderRoot.querySelector<HTMLElement>(".panel")?.focus({ preventScroll: true });
  }

  /** One call at a time, so that a dragged slider starts no crowd of workers. */
  private async catchUp(): Promise<void> {
    const [{ shown, status }, play] = [this.store, this.store.mode.play];
    if (!shown || !play) return;
    const { prepared, solution } = shown;
    // A search settles on its channels only at its end.
    if ((prepared.settings.topology === "auto" || prepared.settings.topology === "mesh") && status === "solving")
      return;
    if (this.asked?.prepared === prepared && this.asked.play === play) return;
    [this.asked, this.busy] = [{ prepared, play }, true];
    try {
      const game = await run("playGame", [prepared, solution.network, play]);
      const last = this.board?.prepared === prepared ? this.board : undefined;
      const moved = last?.play.funds === play.funds && last.play.moves.length + 1 === play.moves.length;
      [this.board, this.error] = [{ prepared, play, game }, undefined];
      if (play.moves.length > 0) this.begun = false;
      if (this.store.mode.play) this.setClock(play.moves.length, moved);
    } catch (error) {
      [this.board, this.error] = [undefined, messageOf(error)];
    }
    this.busy = false;
    this.requestUpdate();
  }

  private setClock(moves: number, moved: boolean): void {
    const { playback } = this.store;
    playback.pause();
    playback.seek(moves - Number(moved));
    if (moved) playback.forward();
  }

  private setPlay(play: Play): void {
    const { mode } = this.store;
    if (mode.play) this.store.arrange({ mode: { ...mode, play } });
  }

  /** A move counts only for the payment that the reader sees. */
  private make(move: Move): void {
    const { board } = this;
    if (!board || board.play !== this.store.mode.play) return;
    if (typeof move === "string" && !board.game.next?.moves.includes(move)) return;
    this.pointed = undefined;
    this.setPlay({ funds: board.play.funds, moves: [...board.play.moves, move] });
  }

  private key(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    const typing = target instanceof Element && target.matches("input, textarea, select");
    const offered = this.board?.game.next?.offers?.[Number(event.key) - 1]?.routed;
    const chosen = offered ?? MOVES.find(({ key }) => key === event.key.toLowerCase())?.move;
    if (!chosen || typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (this.stage !== "deciding" || this.store.layout.dialog) return;
    event.preventDefault();
    event.stopPropagation();
    this.make(chosen);
  }

  protected override render(): unknown {
    const { store, board, stage } = this;
    if (!store.shown) return nothing;
    const { title = "Be the policy", exercise } = store.shown.prepared.settings;
    // A lesson has its own heading, and its own way out.
    const isHosted = exercise !== undefined || store.layout.guide !== undefined;
    const leave = html`<button class="quiet" @click=${() => leaveGame(store)}>${icons.close} Leave the game</button>`;
    const restart = linkButton("Start again", () => this.setPlay(NEW_PLAY));
    const played = store.mode.play?.funds.length || store.mode.play?.moves.length;
    return html`<div class="top row" ?hidden=${isHosted}>
        ${store.shows("title") ? html`<h2>${title}</h2>` : nothing}
        ${store.shows("editing") ? leave : nothing}
      </div>
      ${this.error ? html`<p class="notice error" role="alert">This game cannot be played: ${this.error} ${played ? restart : nothing}</p>` : nothing}
      ${
        board
          ? html`<div class="table">
              <ds-network plain .store=${store} .frames=${guard([board, stage, this.pointed], () => framesOf(board, stage === "funding", this.pointed))}></ds-network>
              <div class="panel stack" tabindex="-1" role="group" aria-label="Game">${this[stage](board)}</div>
            </div>`
          : nothing
      }`;
  }

  private funding(board: Board): TemplateResult {
    const { prepared, game } = board;
    const { channel, capital, fee_rate, fee_base } = game.costs;
    const { refill_rate, refill_base = 0 } = game;
    const funded = game.record.open.includes(1);
    const own = this.store.shown?.solution.summary.own_fees;
    const locking = areReal(prepared, game)
      ? `${formatPercent(capital)} of the funds`
      : `${formatNumber(capital)} a unit`;
    const refill = (rate: number) =>
      html`<dt>${game.record.blockages ? "Rebalancing round a loop" : "Refilling an end from the other"}</dt><dd class="number">${rateAndBase(rate, refill_base, prepared, game)}</dd>`;
    return html`${fundsForm(board, this.store.mode.play ?? board.play, (funds) => this.setPlay({ funds, moves: [] }))}
      <button class="begin ${funded ? "primary" : ""}" @click=${() => (this.begun = true)}>
        ${funded ? `Start, at a cost of ${formatCost(game.record.cost.total, prepared, game)}` : "Start with no channel open"}
      </button>
      <div class="section cost small muted">
        <h3>${game.costs_chosen ? "Invented prices" : "Prices"}</h3>
        <dl>
          <dt>Opening a channel</dt><dd class="number">${formatCost(channel, prepared, game)}</dd>
          <dt>Locking funds</dt><dd class="number">${locking}</dd>
          ${refill_rate === undefined ? nothing : refill(refill_rate)}
          <dt>Rejecting a payment</dt><dd class="number">${own ? "its own fee" : rateAndBase(fee_rate, fee_base, prepared, game)}</dd>
        </dl>
      </div>`;
  }

  private deciding(board: Board): TemplateResult {
    const { prepared, game, play } = board;
    const totals = ledgerOf({ prepared, record: game.record }).totalsAt(play.moves.length);
    return html`${
      game.next &&
      turnForm(
        board,
        game.next,
        (move) => this.make(move),
        (routed) => (this.pointed = routed),
      )
    }
      <div class="section cost" role="group" aria-label="Cost">
        ${costHead("Your cost so far", game.record.cost.total, prepared, game.costs_chosen)}
        ${costsSoFar(totals, prepared, game.refill_rate !== undefined, game.record.blockages !== undefined)}
      </div>
      <p class="small">${linkButton(hasGivenFunds(prepared.settings) ? "Start again" : "Start again, with other funds", () => this.again(board))}</p>`;
  }

  private scored(board: Board): unknown {
    const { store, revealed, result } = this;
    if (result?.board !== board) return this.scoring.status();
    const { score } = result;
    const { exercise, generator } = board.prepared.settings;
    const solved = revealed || !exercise;
    const deal = html`<button @click=${() => dealGame(store, ((generator?.seed ?? 0) + 1) % 2 ** 32)}>${icons.shuffle} Other payments</button>`;
    return html`<div class="section" role="status">
        ${costHead("Your cost", score.cost.total, board.prepared, board.game.costs_chosen)}
        <p class="verdict">${scoreVerdict(board, score, solved)}</p>
      </div>
      <div class="section">${ranking(board, score, solved)}</div>
      <div class="row">
        <button class="primary" @click=${() => this.again(board)}>Play again</button>
        ${exercise || store.layout.guide !== undefined || !store.shows("editing") ? nothing : deal}
      </div>
      <p><button class="link" aria-expanded=${revealed} @click=${() => (this.revealed = !revealed)}>${revealed ? "Hide" : "Show"} the solution</button></p>
      ${revealed ? html`<div>${solution(board, score)}</div>` : nothing}`;
  }

  private again({ play }: Board): void {
    [this.begun, this.revealed] = [false, false];
    this.setPlay({ funds: play.funds, moves: [] });
  }
}

export const panel = definePanel("ds-game", GameView);
