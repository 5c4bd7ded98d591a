import { load } from "../api/load.js";
import {
  CONDITION_LABELS,
  CONDITIONS,
  FORMAT_LABELS,
  fails,
  formatStrength,
  guaranteeWords,
  LP_CAVEAT,
  lightningNotes,
  lightningWords,
  VERDICT_LABELS,
  witnessWords,
} from "../study/words.js";
import { displayUnit, formatAmount, formatBare, formatCount, formatNumber, formatRatio } from "../ui/format.js";
import type { ClusterReport, FundedNetwork, GuaranteeReport, LightningStudy, Prepared } from "../wasm/doublestar.js";
import { type Command, type Flags, given, InputError, textFlag, wholeFlag } from "./command.js";
import { INPUT_FLAGS, inputBytes, openInput } from "./input.js";
import { SETTING_FLAGS, withSettings } from "./settings.js";

const SHOWN_CLUSTERS = 20;
const SHOWN_FAILURES = 3;

/** The first `textual` columns stand left, and the rest right. */
function table(rows: string[][], textual = 1): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, at: number): string =>
    at < textual ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd()).join("\n");
}

function rest(count: number, shown: number): string {
  return count > shown ? `\n  and ${formatNumber(count - shown)} more; --json lists all` : "";
}

function paragraphs(...texts: string[]): string {
  return texts.filter((text) => text !== "").join("\n\n");
}

function guaranteeText(prepared: Prepared, report: GuaranteeReport): string {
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
    `${guaranteeWords(report).join(". ")}\n${LP_CAVEAT}`,
    table([
      [
        "Cost with reserves, over the lower bound for any network that connects everyone",
        formatRatio(ratios.provisioned),
        "",
      ],
      ["Cost funded by replay, over that bound", formatRatio(ratios.replayed), ""],
      ["Funds, over the LP's", formatRatio(ratios.capacity), onStar(ratios.capacity_on_a_star)],
      ["Rejection cost, over the LP's", formatRatio(ratios.rejection), onStar(ratios.rejection_on_a_star)],
    ]),
    `Strength reached: ${formatStrength(conditions.strength)}. Needed: ${formatNumber(conditions.needed)} (24√p).`,
    table([heading, ...conditions.clusters.slice(0, SHOWN_CLUSTERS).flatMap(rowsOf)], 2) +
      rest(conditions.clusters.length, SHOWN_CLUSTERS),
    conditions.clusters.filter(fails).slice(0, SHOWN_FAILURES).flatMap(witnessesOf).join("\n"),
  );
}

const guarantee: Command = {
  argument: "INPUT",
  help: "Check the paper's clustering conditions, and which guarantee applies (INPUT may be: example)",
  flags: {
    "partly-accepted": { help: "Count only payments that the paper's LP accepts in part" },
    ...SETTING_FLAGS,
    ...INPUT_FLAGS,
  },
  async run(input, flags) {
    const wasm = await load();
    const prepared =
      input === "example" ? wasm.prepare(wasm.clusteredExample()) : (await openInput(input, flags)).prepared;
    const report = wasm.checkGuarantee(withSettings(prepared, flags), undefined, flags["partly-accepted"] === true);
    return { json: () => report, text: () => guaranteeText(prepared, report) };
  },
};

function networksText(prepared: Prepared, networks: [string, FundedNetwork][]): string {
  const row = ([name, { channels, funds, cost }]: [string, FundedNetwork]): string[] => [
    name,
    formatNumber(channels.length),
    ...[funds, cost.channels, cost.capacity, cost.total].map((sum) => formatBare(sum, prepared)),
  ];
  const unit = displayUnit(prepared).name;
  const unproven = networks.filter(([, { optimal }]) => !optimal);
  return paragraphs(
    "To accept every payment:",
    table([
      ["Network", "Channels", unit ? `Funds, ${unit}` : "Funds", "Opening", "Locking", "Total"],
      ...networks.map(row),
    ]),
    ...unproven.map(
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

const networks: Command = {
  argument: "INPUT",
  help: "Fund the complete graph, star and double star to accept everything (to 24 parties, 5,000 payments)",
  flags: {
    channels: { value: "FILE", help: 'Fund this graph instead: JSON such as [["a", "b"], ["b", "c"]]' },
    ...Object.fromEntries(
      ["centre", "clusters", "channel-cost", "capital-cost"].map((name) => [name, SETTING_FLAGS[name]]),
    ),
    ...INPUT_FLAGS,
  },
  async run(input, flags) {
    const [wasm, path] = [await load(), textFlag(flags, "channels")];
    const prepared = withSettings((await openInput(input, flags)).prepared, flags);
    if (path !== undefined) {
      const network = wasm.fundNetwork(prepared, await readChannels(path));
      const rows = network.channels.map(({ a, b, balance_a, balance_b }) => [
        a,
        b,
        ...[balance_a, balance_b].map((sum) => formatAmount(sum, prepared)),
      ]);
      const balances = table([["A", "B", "A locks", "B locks"], ...rows], 2);
      return {
        json: () => network,
        text: () => paragraphs(networksText(prepared, [["Given graph", network]]), balances),
      };
    }
    const comparison = wasm.compareNetworks(prepared);
    const { complete, star, double_star } = comparison;
    return {
      json: () => comparison,
      text: () =>
        networksText(prepared, Object.entries({ Complete: complete, Star: star, "Double star": double_star })),
    };
  },
};

function lightningText(study: LightningStudy): string {
  const { format, component, users, pairs, volume, modularity, clusters } = study;
  const rows = clusters
    .slice(0, SHOWN_CLUSTERS)
    .map(({ hub = "", size, inside, between, ratio, strong }, at) => [
      String(at + 1),
      hub,
      ...[size, inside, between].map(formatNumber),
      formatStrength(ratio),
      strong ? "yes" : "no",
    ]);
  const heading = ["Cluster", "Main hub", "Size", "Inside", "Between", "Ratio", "Reaches 24√p"];
  return paragraphs(
    `${FORMAT_LABELS[format]}: ${formatCount(component, "connected node")}, ${formatCount(users, "user")}, ${formatCount(pairs, "pair")}, volume ${formatNumber(volume)}, modularity ${formatNumber(modularity)}`,
    rows.length > 0 ? table([heading, ...rows], 2) + rest(clusters.length, SHOWN_CLUSTERS) : "",
    [lightningWords(study), ...lightningNotes(study)].join("\n"),
  );
}

/** People count clusters from 1, as the table does. */
function clusterIndices(flags: Flags): number[] | undefined {
  const text = textFlag(flags, "sample");
  if (text === undefined || /^[1-9]\d{0,8}(, *[1-9]\d{0,8})*$/.test(text))
    return text?.split(",").map((number) => Number(number) - 1);
  throw new InputError(`--sample needs cluster numbers from 1, such as 1,2,5, not "${text}"`);
}

const lightning: Command = {
  argument: "GRAPH",
  help: "Cluster the users of a Lightning Network snapshot (GRAPH may be: generated)",
  flags: {
    sample: { value: "1,2,…", help: "Print a scenario of payments drawn from these clusters" },
    users: { value: "N", help: "Users to draw from each cluster" },
    payments: { value: "N", help: "Payments to draw" },
    seed: { value: "N", help: "The same seed gives the same sample" },
  },
  async run(graph, flags) {
    const clusters = clusterIndices(flags);
    const sizes = given({
      users: wholeFlag(flags, "users"),
      payments: wholeFlag(flags, "payments"),
      seed: wholeFlag(flags, "seed"),
    });
    const [stray] = Object.keys(sizes);
    if (stray && !clusters) throw new InputError(`--${stray} goes with --sample`);
    const [wasm, bytes] = await Promise.all([load(), graph === "generated" ? undefined : inputBytes(graph)]);
    if (clusters) {
      const scenario = wasm.sampleLightning(bytes, { clusters, ...sizes });
      return { json: () => scenario, text: () => JSON.stringify(scenario) };
    }
    const study = wasm.studyLightning(bytes);
    return { json: () => study, text: () => lightningText(study) };
  },
};

export const commands: Record<string, Command> = { guarantee, networks, lightning };
