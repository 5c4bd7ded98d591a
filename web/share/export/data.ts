// The plan and the scenario as JSON and CSV.

import { run } from "../../engine/engine.js";
import { toPlan } from "../../engine/plan.js";
import type { Shown } from "../../state/store.js";
import { transactionsOf } from "../../state/transactions.js";
import { type CsvValue, csvFile } from "../../ui/csv.js";
import type { Flip, Plan } from "../../wasm/doublestar.js";

/** The plan as it is shown. With decisions flipped by hand, it is funded for those and claims nothing of the solver's. */
function shownPlan(shown: Shown): Plan & { flips?: Flip[] } {
  const { prepared, solution, accepted, funding } = shown;
  const plan = toPlan(prepared, { ...solution, accepted, funding });
  const flips = prepared.settings.flips?.filter(({ payment }) => accepted[payment] !== solution.accepted[payment]);
  return flips?.length ? { ...plan, cost: funding.cost, optimal: false, paper: undefined, flips } : plan;
}

/** One field to a line, and one line for each object in a list, so that people can read and edit it. */
function jsonFile(value: object): Blob {
  const text = (field: unknown): string =>
    Array.isArray(field) && typeof field[0] === "object"
      ? `[\n${field.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
      : JSON.stringify(field);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  const lines = fields.map(([name, field]) => `  "${name}": ${text(field)}`);
  return new Blob([`{\n${lines.join(",\n")}\n}\n`], { type: "application/json" });
}

/** The columns named in `ends` hold parties. Where the scenario has labels, each gets a column of those too. */
function table({ prepared }: Shown, columns: string[], ends: string[], rows: Record<string, CsvValue>[]): CsvValue[][] {
  const labels = new Map(Object.entries(prepared.settings.labels ?? {}));
  const labelled = labels.size > 0 ? ends : [];
  return [
    [...columns, ...labelled.map((end) => `label_${end}`)],
    ...rows.map((row) => [
      ...columns.map((name) => row[name]),
      ...labelled.map((end) => labels.get(row[end] as string)),
    ]),
  ];
}

export function planJson(shown: Shown): Blob {
  return jsonFile(shownPlan(shown));
}

export async function scenarioJson({ prepared }: Shown, signal: AbortSignal): Promise<Blob> {
  return jsonFile(await run("toScenario", [prepared, false], { signal }));
}

export function channelsCsv(shown: Shown): Blob {
  const rows = shownPlan(shown).channels.map((channel) => ({
    ...channel,
    capacity: channel.balance_a + channel.balance_b,
  }));
  return csvFile(table(shown, ["a", "b", "balance_a", "balance_b", "capacity"], ["a", "b"], rows));
}

export function decisionsCsv(shown: Shown): Blob {
  const { traffic } = shown.prepared;
  const rows = transactionsOf(traffic).map((row, i) => ({ ...row, payment: i + 1, accepted: shown.accepted[i] === 1 }));
  const optional = (["fee", "time"] as const).filter((column) => traffic[column]);
  return csvFile(
    table(shown, ["payment", "from", "to", "amount", "accepted", ...optional], ["from", "to"], rows),
    true,
  );
}
