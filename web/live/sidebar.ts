import { css, html, nothing, type TemplateResult } from "lit";
import { costHead } from "../kit/cost-parts.js";
import { openGame } from "../kit/game.js";
import { formatPeriod, POLICIES } from "../kit/live.js";
import { goToTab, linkButton } from "../kit/pointers.js";
import { sectionStyles, summaryStyles } from "../kit/sidebar-styles.js";
import { firstCome, type LiveChoice, modeOf } from "../state/mode.js";
import { definePanel } from "../state/store-element.js";
import { checkbox, numberField, type Options, segmented, selectField } from "../ui/controls.js";
import { displayUnit, formatBare, formatCost, fromDisplayUnit } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { areReal, tidy } from "../ui/prices.js";
import { shared } from "../ui/styles.js";
import type { BuiltIn, CostSettings } from "../wasm/doublestar.js";
import { costsSoFar } from "./outcome.js";
import { lockingPrice, rateAndBase } from "./prices.js";
import type { LiveRun } from "./run.js";
import { LiveElement, type Played } from "./session.js";
import { against } from "./words.js";

const POLICY_OPTIONS = Object.entries(POLICIES).map(([id, { label }]) => [id, label]) as Options<BuiltIn>;

/** The refill price first offered, as a share of the fee rate. */
const FIRST_REFILL_PRICE = 0.2;

/** What the run has cost so far, and the policy that it follows from. */
class LiveSidebar extends LiveElement {
  static override styles = [
    shared,
    sectionStyles,
    summaryStyles,
    css`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; }
      .cost { min-height: 192px; align-content: start; }
      .about { min-height: 3lh; }
      .inline select { min-height: 24px; padding: 0 4px; font-size: 12px; }
      .inline input { width: 5.6em; }
      @media (pointer: coarse) { .inline select { min-height: 36px; font-size: 16px; } }
    `,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const { played, task } = this.session;
    const cost = html`<div class="section cost awaited" role="group" aria-label="Cost" aria-busy=${task.busy}>${played ? this.cost(played.liveRun) : nothing}</div>`;
    const game = html`<button @click=${() => openGame(store)}>${icons.play} Be the policy: a short game</button>`;
    return html`${store.shows("summary") ? cost : nothing}
      ${store.shows("method") ? this.policy(played) : nothing}
      ${store.shows("costs") && played ? this.prices(played.liveRun) : nothing}
      ${store.shows("editing") ? game : nothing}
      ${store.shows("hindsight") ? html`<p class="small">${linkButton("Back to the plan’s own funds", () => store.arrange({ mode: firstCome() }))}</p>` : nothing}`;
  }

  private cost(liveRun: LiveRun): TemplateResult {
    const [{ store }, { prepared, terms }] = [this, liveRun];
    const { step, length } = store.playback;
    const cost = liveRun.totalsAt(step);
    const idle = cost.fees;
    const compare = linkButton("Compare the policies", (button) => goToTab(button, store, "backtest"));
    return html`${costHead(step < length ? "Cost so far" : "Cost, run live", cost.total, prepared, terms.costs_chosen)}
      <p class="verdict">${against(cost.total, idle, (value) => formatCost(value, prepared, terms))} opening nothing</p>
      ${costsSoFar(cost, prepared, terms.refill_rate !== undefined)}
      <dl class="bounds small muted">
        <dt><i></i>Opening nothing</dt>
        <dd class="number">${formatBare(idle, prepared)}</dd>
      </dl>
      ${store.shows("tabs") && store.shows("backtest") ? html`<p class="small">${compare}</p>` : nothing}`;
  }

  private policy(played: Played | undefined): TemplateResult {
    const [{ store }, { policy }] = [this, this.session];
    const choose = (choice: LiveChoice) => store.arrange({ mode: modeOf({ ...store.mode.live, ...choice }) });
    const periods = ({ liveRun, choices }: Played): TemplateResult => {
      const { period } = liveRun.terms;
      const options = [...new Set([...choices, period])].map((each) => [each, formatPeriod(each)] as const);
      return selectField("Period", options, store.mode.live?.period ?? period, (period) => choose({ period }));
    };
    return html`<div class="section">
      <div class="heading"><h3>Policy</h3><div class="inline">${played ? periods(played) : nothing}</div></div>
      ${segmented("Policy", POLICY_OPTIONS, policy, (policy) => choose({ policy }))}
      <p class="small muted about">${POLICIES[policy].about}</p>
    </div>`;
  }

  private prices({ prepared, terms }: LiveRun): TemplateResult {
    const { store } = this;
    const costs = store.wanted?.settings.costs ?? {};
    const set = (patch: CostSettings): void => {
      const given = Object.entries({ ...costs, ...patch }).filter(([, price]) => price !== undefined);
      void store.update({ costs: given.length > 0 ? Object.fromEntries(given) : undefined });
    };
    const { channel, fee_rate, fee_base } = terms.costs;
    const allowed = costs.refill_rate !== undefined;
    const offered = Number((fee_rate * FIRST_REFILL_PRICE).toPrecision(2));
    const toggle = () => set({ refill_rate: allowed ? undefined : offered, refill_base: undefined });
    const real = areReal(prepared, terms);
    const [scale, unit] = [real ? 1e6 : 1, displayUnit(prepared)];
    const price = { min: 0, step: "any" } as const;
    const fields = html`<div class="inline">
      ${numberField(real ? "Rate, ppm" : "Per unit", tidy((costs.refill_rate ?? 0) * scale), price, (rate = 0) => set({ refill_rate: tidy(rate / scale) }))}
      ${numberField(real && unit.name ? `Each, ${unit.name}` : "Per refill", tidy((costs.refill_base ?? 0) / unit.scale), price, (base = 0) => set({ refill_base: fromDisplayUnit(base, prepared) }))}
    </div>`;
    const invented = html`<p class="small muted">${costs.invented ? "The prices are invented." : "Prices are invented anew, from the history alone."} Opening or resizing a channel costs ${formatBare(channel, prepared)},
      locking a unit ${lockingPrice(prepared, terms)}, and rejecting ${rateAndBase(fee_rate, fee_base, prepared, terms)}.</p>`;
    return html`<div class="section" role="group" aria-label="Refills">
      ${checkbox("Allow refills, at a price", allowed, toggle)}
      ${allowed ? fields : nothing}
      ${allowed && this.session.policy !== "fitted" ? html`<p class="small muted">Only “${POLICIES.fitted.label}” makes refills.</p>` : nothing}
      ${terms.costs_chosen ? invented : nothing}
    </div>`;
  }
}

export const panel = definePanel("ds-live-sidebar", LiveSidebar);
