// The plan and the scenario as JSON and CSV.

import { run } from "../../engine/engine.js";
import { toPlan } from "../../engine/plan.js";
import type { Shown } from "../../state/store.js";
import { type CsvValue, longCsvFile } from "../../ui/csv.js";
import { textInSlices } from "../../ui/slices.js";
import { namedCapacity } from "../../ui/sum.js";
import { transactionAt } from "../../ui/transactions.js";
import type { Flip, Plan } from "../../wasm/doublestar.js";

/** The plan as it is shown. With decisions flipped by hand, it is funded for those and claims nothing of the solver's. */
function shownPlan(shown: Shown): Plan & { flips?: Flip[] } {
  const { prepared, solution, accepted, record } = shown;
  const plan = toPlan(prepared, solution, record);
  const flips = prepared.settings.flips?.filter(({ payment }) => accepted[payment] !== solution.accepted[payment]);
  return flips?.length
    ? { ...plan, cost: record.cost, optimal: false, blurred: undefined, paper: undefined, flips }
    : plan;
}

/** One field to a line, and one line for each object in a list, so that people can read and edit it. */
async function jsonFile(value: object, signal: AbortSignal): Promise<Blob> {
  const parts: BlobPart[] = [];
  for (const [name, field] of Object.entries(value).filter(([, field]) => field !== undefined)) {
    parts.push(`${parts.length > 0 ? "," : ""}\n  "${name}": `);
    if (!Array.isArray(field) || typeof field[0] !== "object") {
      parts.push(JSON.stringify(field));
      continue;
    }
    const line = (index: number): string => `${index > 0 ? "," : "["}\n    ${JSON.stringify(field[index])}`;
    for await (const text of textInSlices(field.length, line, signal)) parts.push(new Blob([text]));
    parts.push("\n  ]");
  }
  return new Blob(["{", ...parts, "\n}\n"], { type: "application/json" });
}

interface Table {
  columns: string[];
  /** The columns that hold parties. Where the scenario has labels, each gets a column of those too. */
  ends: string[];
  count: number;
  row: (index: number) => Record<string, CsvValue>;
  exact?: boolean;
}

function tableFile(
  { prepared }: Shown,
  { columns, ends, count, row, exact = false }: Table,
  signal: AbortSignal,
): Promise<Blob> {
  const labels = new Map(Object.entries(prepared.settings.labels ?? {}));
  const labelled = labels.size > 0 ? ends : [];
  const head = [...columns, ...labelled.map((end) => `label_${end}`)];
  const cells = (values: Record<string, CsvValue>): CsvValue[] => [
    ...columns.map((name) => values[name]),
    ...labelled.map((end) => labels.get(values[end] as string)),
  ];
  return longCsvFile(count + 1, (line) => (line === 0 ? head : cells(row(line - 1))), exact, signal);
}

export function planJson(shown: Shown, signal: AbortSignal): Promise<Blob> {
  return jsonFile(shownPlan(shown), signal);
}

export async function scenarioJson({ prepared }: Shown, signal: AbortSignal): Promise<Blob> {
  return jsonFile(await run("toScenario", [prepared, false], { signal }), signal);
}

export function channelsCsv(shown: Shown, signal: AbortSignal): Promise<Blob> {
  const { channels } = shownPlan(shown);
  const row = (index: number) => ({
    ...channels[index],
    capacity: namedCapacity(channels[index]),
  });
  const columns = ["a", "b", "balance_a", "balance_b", "capacity"];
  return tableFile(shown, { columns, ends: ["a", "b"], count: channels.length, row }, signal);
}

export function decisionsCsv(shown: Shown, signal: AbortSignal): Promise<Blob> {
  const {
    prepared: { traffic },
    accepted,
  } = shown;
  const row = (index: number) => ({
    ...transactionAt(traffic, index),
    payment: index + 1,
    accepted: accepted[index] === 1,
  });
  const optional = (["fee", "time"] as const).filter((column) => traffic[column]);
  const columns = ["payment", "from", "to", "amount", "accepted", ...optional];
  return tableFile(shown, { columns, ends: ["from", "to"], count: accepted.length, row, exact: true }, signal);
}
