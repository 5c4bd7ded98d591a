import { load } from "../api/load.js";
import { amountWords, lightningNotes, lightningWords, sourceWords } from "../study/lightning-words.js";
import { formatStrength } from "../study/words.js";
import { formatCount, formatNumber } from "../ui/format.js";
import type { LightningStudy, Sampling } from "../wasm/doublestar.js";
import { type Command, type Flags, field, given, InputError, measureFlag, textFlag, valuesOf } from "./command.js";
import { withOptionFlags } from "./flag-names.js";
import { streamed } from "./streamed.js";
import { aligned, paragraphs, rest } from "./text.js";

const SHOWN_CLUSTERS = 20;
const AMOUNT_UNITS = new Map(Object.entries({ msat: 0, sat: 3 }));
const SAMPLE_FLAGS = {
  users: field.whole("Users to draw from each cluster"),
  payments: field.whole("Payments to draw"),
  seed: field.whole("The same seed gives the same sample"),
};

function report(study: LightningStudy): string[] {
  const { component, users, pairs, volume, modularity, clusters } = study;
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
    [
      `${sourceWords(study)}: ${formatCount(component, "connected node")}, ${formatCount(users, "user")}, ${formatCount(pairs, "pair")}, volume ${formatNumber(volume)}, modularity ${formatNumber(modularity)}`,
    ],
    rows.length > 0 ? [...aligned([heading, ...rows], [0, 1]), ...rest(clusters.length, SHOWN_CLUSTERS)] : [],
    [lightningWords(study), ...amountWords(study), ...lightningNotes(study).map(withOptionFlags)],
  );
}

/** People count clusters from 1, as the table does. */
function clusterIndices(flags: Flags): number[] | undefined {
  const text = textFlag(flags, "sample");
  if (text === undefined || /^[1-9]\d{0,8}(, *[1-9]\d{0,8})*$/.test(text))
    return text?.split(",").map((number) => Number(number) - 1);
  throw new InputError(`--sample needs cluster numbers from 1, such as 1,2,5, not "${text}"`);
}

function samplingOf(flags: Flags): Sampling | undefined {
  const clusters = clusterIndices(flags);
  const sizes = valuesOf(SAMPLE_FLAGS, flags);
  const [stray] = Object.keys(sizes);
  if (stray && !clusters) throw new InputError(`--${stray} goes with --sample`);
  return clusters && { clusters, ...sizes };
}

export const lightning: Command = {
  argument: "GRAPH",
  help: "Cluster the users of a Lightning Network snapshot or gossip archive (GRAPH may be: generated)",
  flags: {
    at: { value: "DATE", help: "For gossip, the moment to study, in UTC; by default its newest update" },
    amount: { value: "MSAT", help: "The payment that channels are priced for; the paper's 100 by default" },
    sample: { value: "1,2,…", help: "Print a scenario of payments drawn from these clusters" },
    ...SAMPLE_FLAGS,
  },
  async run(graph, flags) {
    const sampling = samplingOf(flags);
    const options = given({ at: textFlag(flags, "at"), amount: measureFlag(flags, "amount", AMOUNT_UNITS) });
    const wasm = await load();
    const snapshot = graph === "generated" ? undefined : streamed(graph, (pull) => wasm.readSnapshot(pull, options));
    if (sampling) {
      const scenario = wasm.sampleLightning(snapshot, options, sampling);
      return { json: () => scenario };
    }
    const study = wasm.studyLightning(snapshot, options);
    return { json: () => study, text: () => report(study) };
  },
};
