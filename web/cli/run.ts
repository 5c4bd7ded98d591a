import { load } from "../api/load.js";
import {
  formatBare,
  formatCost,
  formatCount,
  formatNumber,
  formatParts,
  formatPercent,
  partyLabel,
} from "../ui/format.js";
import type { FirstCome, Prepared, Route, Routing } from "../wasm/doublestar.js";
import { type Command, field } from "./command.js";
import { paymentWords } from "./explanation.js";
import { INPUT_FLAGS } from "./input.js";
import { openScenario, SETTING_FLAGS } from "./settings.js";
import { aligned, paragraphs, rest } from "./text.js";

const SHOWN_PAYMENTS = 5;
const SHOWN_ROUTES = 4;
const SHOWN_STRETCHES = 10;
const ROUTING = field.choice("R", ["split", "single"], "split, over several routes where it must; or single");

function successLines({ success }: FirstCome): string[] {
  const stride = Math.ceil(success.length / SHOWN_STRETCHES);
  const marks = success.filter((_, at) => (success.length - 1 - at) % stride === 0);
  const rows = marks.map(({ until, so_far }, at) => {
    const before = marks[at - 1] ?? { until: 0, so_far: 0 };
    const fitted = Math.round(until * so_far - before.until * before.so_far);
    const span = `${formatNumber(before.until + 1)} to ${formatNumber(until)}`;
    return [span, formatPercent(fitted / (until - before.until)), formatPercent(so_far)];
  });
  return rows.length > 0 ? aligned([["Payments", "Fitted", "So far"], ...rows], [0]) : [];
}

function routeLines(prepared: Prepared, { routes }: FirstCome): string[] {
  const way = ({ path, amount }: Route): string =>
    `  ${formatBare(amount, prepared)} by ${path.map((name) => partyLabel(prepared, prepared.traffic.names.indexOf(name))).join(" → ")}`;
  const lines = (own: Route[], payment: number): string[] => [
    `${paymentWords(prepared, payment)}${own.length > 0 ? "" : ", which does not fit"}`,
    ...own.slice(0, SHOWN_ROUTES).map(way),
    ...rest(own.length, SHOWN_ROUTES),
  ];
  return routes.slice(0, SHOWN_PAYMENTS).flatMap(lines);
}

function report(prepared: Prepared, routing: Routing, result: FirstCome): string[] {
  const { accepted, routes, cost, costs_chosen, planned } = result;
  const [fitted, split] = [accepted.filter(Boolean), routes.filter(({ length }) => length > 1)].map(({ length }) =>
    formatNumber(length),
  );
  const parts = formatParts(cost, prepared);
  return paragraphs(
    [
      `Without foresight, ${fitted} of ${formatCount(accepted.length, "payment")} fit, ${routing === "split" ? `${split} of them split` : "each on a single route"}`,
      `Total cost ${formatCost(cost.total, prepared, result)}${costs_chosen ? " at invented prices" : ""}: ${parts.channels} to open, ${parts.capacity} to lock and ${parts.rejection} to reject`,
      ...(planned ? ["No balances are given, so these are a plan's, and that plan knew these payments."] : []),
    ],
    successLines(result),
    routeLines(prepared, result),
  );
}

export const run: Command = {
  argument: "INPUT",
  help: "Play the payments on a funded network with no foresight, and give their routes",
  flags: { routing: ROUTING, ...SETTING_FLAGS, ...INPUT_FLAGS },
  async run(input, flags) {
    const routing = ROUTING.read(flags, "routing") ?? "split";
    const { prepared, notes } = await openScenario(input, flags);
    const result = (await load()).firstCome(prepared, routing);
    return { json: () => result, text: () => report(prepared, routing, result), notes };
  },
};
