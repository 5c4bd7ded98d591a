// What each example asks, and its answer. An answer only measures the plan shown, so it stays true through any change.

import { treeOf } from "../../network/tree.js";
import { capacityOf, channelsOf, endsOf, lockedIn } from "../../state/channels.js";
import { ledgerOf } from "../../state/ledger.js";
import type { Shown } from "../../state/store.js";
import { formatAmount, formatCount, formatNumber, formatPercent, formatRatio, partyLabel } from "../../ui/format.js";
import { DUST } from "../../ui/rounding.js";
import { sum } from "../../ui/sum.js";

export interface Question {
  /** The scenario's story, by which its answer is found. */
  story: string;
  answer(shown: Shown): string;
  needsTree?: boolean;
}

type Test = (payment: number) => boolean;

/** "3 of 40", for the payments that pass a test. */
function acceptedOf({ accepted }: Shown, test: Test): string {
  const chosen = accepted.filter((_, payment) => test(payment));
  return `${formatNumber(sum(chosen))} of ${formatNumber(chosen.length)}`;
}

/** Sets the payments that pass a test against the rest. */
function contrast(shown: Shown, test: Test, these: string, others: string): string {
  return `This plan accepts ${acceptedOf(shown, test)} ${these}, and ${acceptedOf(shown, (payment) => !test(payment))} ${others}.`;
}

function withinCluster(shown: Shown): Test {
  const [{ traffic }, tree] = [shown.prepared, treeOf(shown)];
  return (payment) => tree.hubOf(traffic.from[payment]) === tree.hubOf(traffic.to[payment]);
}

export const QUESTIONS = {
  ring: {
    story: "Five people stand in a ring, and Ana keeps paying Cai. What happens when the short way runs dry?",
    answer(shown) {
      const ledger = ledgerOf(shown);
      const parts = [...shown.accepted.keys()].map((payment) =>
        shown.accepted[payment] ? ledger.parts(payment).length : 0,
      );
      const count = (test: (routes: number) => boolean): string => formatNumber(parts.filter(test).length);
      return `This plan sends ${count((routes) => routes === 1)} on one route, splits ${count((routes) => routes > 1)} and rejects ${count((routes) => routes === 0)}.`;
    },
  },
  hundred: {
    story:
      "A few hubs have most of the channels, and all channels are small. Strangers pay each other 1 at a time. How many payments go through?",
    answer: (shown) => `With foresight, ${acceptedOf(shown, () => true)} do.`,
  },
  flatmates: {
    story:
      "Pizza and groceries go back and forth, but rent only ever flows to Noor. Which payments are better left to a bank transfer?",
    answer: (shown) =>
      contrast(
        shown,
        (payment) => shown.prepared.traffic.amount[payment] < 100,
        `payments under ${formatAmount(100, shown.prepared)}`,
        "larger ones",
      ),
  },
  village: {
    story:
      "The mill pays wages, wages buy bread, and the baker buys flour. How little need be locked when money goes round?",
    answer(shown) {
      const { prepared, accepted } = shown;
      const locked = lockedIn(shown.record);
      const moved = sum(prepared.traffic.amount.filter((_, payment) => accepted[payment]));
      return `This plan locks ${formatAmount(locked, prepared)}, and with that moves ${formatAmount(moved, prepared)}.`;
    },
  },
  streets: {
    story:
      "Neighbours pay each other and their corner shop, or else lose a card fee. Money spent in a shop seldom comes back. Is a channel still worth using there?",
    answer(shown) {
      const { names, to } = shown.prepared.traffic;
      const toShop: Test = (payment) => ["Bakery", "Grocer", "Café"].includes(names[to[payment]]);
      return contrast(shown, toShop, "payments to shops", "others");
    },
  },
  company: {
    story:
      "For a year, people bill their own team often and other teams seldom. The channels follow the chart. Are the long routes worth funding?",
    answer: (shown) => contrast(shown, withinCluster(shown), "payments within a team", "between teams"),
    needsTree: true,
  },
  node: {
    story:
      "A made-up quarter of Lightning forwards, each with its own fee. Which of the node’s channels are worth opening?",
    needsTree: true,
    answer(shown) {
      const { network, open } = shown.record;
      const channels = channelsOf(network);
      const names = channels
        .filter((each) => open[each])
        .map((each) => partyLabel(shown.prepared, endsOf(network, each)[0]));
      const opens = `This plan opens ${formatNumber(names.length)} of ${formatNumber(channels.length)}`;
      return names.length > 0 ? `${opens}: ${names.join(", ")}.` : `${opens}.`;
    },
  },
  town: {
    story: "Hundreds of people mostly pay close to home. How much of the locked money serves to join their districts?",
    answer(shown) {
      const [{ record }, tree] = [shown, treeOf(shown)];
      const joining = channelsOf(record.network).filter((each) =>
        endsOf(record.network, each).every((end) => tree.isHub(end)),
      );
      const share = sum(joining.map((each) => capacityOf(record, each))) / lockedIn(record) || 0;
      return `This plan locks ${formatPercent(share)} of its funds in the ${formatCount(joining.length, "channel")} between districts.`;
    },
    needsTree: true,
  },
  ideal: {
    story:
      "Four circles pass money round and hardly deal with each other. That is what the paper’s best guarantee asks for. What do its reserves cost then?",
    answer({ solution: { summary } }) {
      if (!summary.paper?.lp_capacity) return "Choose the method Paper, at prices that make it lock something, to see.";
      const { provisioned, top_up, lp_capacity } = summary.paper;
      return `With every reserve, this plan locks ${formatRatio((provisioned + top_up) / lp_capacity)} what its linear program does.`;
    },
  },
  random: {
    story: "Random payments among groups, as when the playground opens. How much does it save to reject some of them?",
    answer({ solution, record, accepted }) {
      const all = solution.rivals.find(({ method }) => method === "accept-all")?.cost.total;
      const rejects = `This plan rejects ${formatCount(accepted.length - sum(accepted), "payment")}`;
      if (!all) return `${rejects}.`;
      const saved = 1 - record.cost.total / all;
      if (Math.abs(saved) < DUST) return `${rejects}, and costs the same as accepting all.`;
      return `${rejects}, and costs ${formatPercent(Math.abs(saved))} ${saved > 0 ? "less" : "more"} than accepting all.`;
    },
  },
} satisfies Record<string, Question>;
