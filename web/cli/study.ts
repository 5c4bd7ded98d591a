import { load } from "../api/load.js";
import {
  CONDITION_LABELS,
  CONDITIONS,
  fails,
  formatStrength,
  guaranteeWords,
  LP_CAVEAT,
  VERDICT_LABELS,
  WHOLE_PERIOD,
  witnessWords,
} from "../study/words.js";
import { displayUnit, formatAmount, formatBare, formatNumber, formatRatio } from "../ui/format.js";
import type { ClusterReport, FundedNetwork, GuaranteeReport, Prepared } from "../wasm/doublestar.js";
import { type Command, InputError, textFlag } from "./command.js";
import { INPUT_FLAGS, inputBytes, openInput } from "./input.js";
import { openScenario, SETTING_FLAGS, withFlags } from "./settings.js";
import { aligned, paragraphs, rest } from "./text.js";

const SHOWN_CLUSTERS = 20;
const SHOWN_FAILURES = 3;

function guaranteeText(prepared: Prepared, report: GuaranteeReport): string[] {
  const { conditions, ratios } = report;
  const onStar = (most: number): string => (report.guarantee === "linear" ? `at most ${formatRatio(most)}` : "");
  const rowsOf = ({ middle, size, whole, windows }: ClusterReport): string[][] => [
    [
      middle,
      "whole",
      String(size),
      formatStrength(whole.strength),
      ...CONDITIONS.map((each) => VERDICT_LABELS[whole[each].verdict]),
    ],
    [
      "",
      "windows",
      "",
      windows ? formatStrength(windows.strength) : "",
      ...CONDITIONS.map((each) => (windows ? VERDICT_LABELS[windows[each].verdict] : "no window")),
    ],
  ];
  const witnessesOf = ({ middle, whole, windows }: ClusterReport): string[] =>
    CONDITIONS.flatMap((condition, at) => {
      const witness = windows?.[condition].witness ?? whole[condition].witness;
      return witness ? `${middle}, condition ${at + 1}: ${witnessWords(condition, witness, prepared, String)}` : [];
    });
  const heading = ["Cluster", "Over", "Size", "Strength", ...Object.values(CONDITION_LABELS)];
  return paragraphs(
    [guaranteeWords(report).join(". "), LP_CAVEAT],
    aligned(
      [
        [
          "Cost with reserves, over the lower bound for any network that connects everyone",
          formatRatio(ratios.provisioned),
          "",
        ],
        ["Cost funded by replay, over that bound", formatRatio(ratios.replayed), ""],
        ["Funds, over the LP's", formatRatio(ratios.capacity), onStar(ratios.capacity_on_a_star)],
        ["Rejection cost, over the LP's", formatRatio(ratios.rejection), onStar(ratios.rejection_on_a_star)],
      ],
      [0],
    ),
    [`Strength reached: ${formatStrength(conditions.strength)}. Needed: ${formatNumber(conditions.needed)} (24√p).`],
    [
      ...aligned([heading, ...conditions.clusters.slice(0, SHOWN_CLUSTERS).flatMap(rowsOf)], [0, 1]),
      ...rest(conditions.clusters.length, SHOWN_CLUSTERS),
    ],
    conditions.clusters.filter(fails).slice(0, SHOWN_FAILURES).flatMap(witnessesOf),
  );
}

export const guarantee: Command = {
  argument: "INPUT",
  help: "Check the paper's clustering conditions, and which guarantee applies (INPUT may be: example)",
  flags: {
    "partly-accepted": { help: "Count only payments that the paper's LP accepts in part" },
    ...SETTING_FLAGS,
    ...INPUT_FLAGS,
  },
  async run(input, flags) {
    const wasm = await load();
    const { prepared, notes } =
      input === "example" ? { prepared: wasm.prepare(wasm.clusteredExample()) } : await openInput(input, flags);
    const report = wasm.checkGuarantee(withFlags(prepared, flags), undefined, flags["partly-accepted"] === true);
    return { json: () => report, text: () => guaranteeText(prepared, report), notes };
  },
};

function networksText(prepared: Prepared, networks: [string, FundedNetwork][]): string[] {
  const row = ([name, { channels, funds, cost }]: [string, FundedNetwork]): string[] => [
    name,
    formatNumber(channels.length),
    ...[funds, cost.channels, cost.capacity, cost.total].map((sum) => formatBare(sum, prepared)),
  ];
  const unit = displayUnit(prepared).name;
  const unproven = networks.filter(([, { optimal }]) => !optimal);
  return paragraphs(
    [...(prepared.settings.costs?.interest_over === "use" ? [WHOLE_PERIOD] : []), "To accept every payment:"],
    aligned(
      [["Network", "Channels", unit ? `Funds, ${unit}` : "Funds", "Opening", "Locking", "Total"], ...networks.map(row)],
      [0],
    ),
    unproven.map(
      ([name, { lower_bound }]) =>
        `${name}: not proven least; it needs ${formatAmount(lower_bound, prepared)} or more.`,
    ),
  );
}

async function readChannels(path: string): Promise<[string, string][]> {
  const text = new TextDecoder().decode(await inputBytes(path));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} must hold JSON such as [["a", "b"], ["b", "c"]]: ${(error as Error).message}`);
  }
}

export const networks: Command = {
  argument: "INPUT",
  help: "Fund the complete graph, star and double star to accept everything, or any one graph",
  flags: {
    channels: { value: "FILE", help: 'Fund this graph instead: JSON such as [["a", "b"], ["b", "c"]]' },
    ...Object.fromEntries(
      ["centre", "clusters", "channel-cost", "capital-cost"].map((name) => [name, SETTING_FLAGS[name]]),
    ),
    ...INPUT_FLAGS,
  },
  async run(input, flags) {
    const [wasm, path] = [await load(), textFlag(flags, "channels")];
    const { prepared, notes } = await openScenario(input, flags);
    if (path !== undefined) {
      const network = wasm.fundNetwork(prepared, await readChannels(path));
      const rows = network.channels.map(({ a, b, balance_a, balance_b }) => [
        a,
        b,
        ...[balance_a, balance_b].map((sum) => formatAmount(sum, prepared)),
      ]);
      const balances = aligned([["A", "B", "A locks", "B locks"], ...rows], [0, 1]);
      const text = () => paragraphs(networksText(prepared, [["Given graph", network]]), balances);
      return { json: () => network, text, notes };
    }
    const comparison = wasm.compareNetworks(prepared);
    const { complete, star, double_star } = comparison;
    const named = Object.entries({ Complete: complete, Star: star, "Double star": double_star });
    return { json: () => comparison, text: () => networksText(prepared, named), notes };
  },
};
