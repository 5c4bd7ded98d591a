// The plan and the scenario as JSON and CSV.
import { run } from "../../engine/engine.js";
import type { Shown } from "../../state/store.js";
import type { Flip, Plan } from "../../wasm/doublestar.js";

type Cell = string | number | boolean;

/** The plan as it is shown. With decisions flipped by hand, it is funded for those and claims nothing of the solver's. */
function shownPlan({ packed, solution, accepted, funding }: Shown): Plan & { flips?: Flip[] } {
  const plan = { ...solution.summary, accepted: Array.from(accepted, Boolean) };
  const flips = packed.settings.flips?.filter(({ payment }) => accepted[payment] !== solution.accepted[payment]);
  if (!flips?.length) return plan;
  const numbers = new Map(packed.traffic.names.map((name, party) => [name, party]));
  const channels = plan.channels.map(({ a, b }) => {
    const party = numbers.get(a) as number;
    return { a, b, balance_a: funding.own[party], balance_b: funding.other[party] };
  });
  return { ...plan, channels, cost: funding.cost, optimal: false, paper: undefined, flips };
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

function cell(value: Cell): string {
  if (typeof value !== "string") return String(value);
  // A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe comes first.
  const text = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(value) ? `'${value}` : value;
  return /^[\w.]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

/** The columns named in `ends` hold parties. Where the scenario has labels, each gets a column of those too. */
function csvFile<Row extends Record<string, Cell>>(
  { packed }: Shown,
  columns: string[],
  ends: string[],
  rows: Row[],
): Blob {
  const labels = new Map(Object.entries(packed.settings.labels ?? {}));
  const labelled = labels.size > 0 ? ends : [];
  const line = (row: Row): string =>
    [...columns.map((name) => row[name]), ...labelled.map((end) => labels.get(row[end] as string) ?? "")]
      .map(cell)
      .join(",");
  const header = [...columns, ...labelled.map((end) => `label_${end}`)].join(",");
  const text = `${[header, ...rows.map(line)].join("\r\n")}\r\n`;
  // Excel reads UTF-8 only after a byte order mark, which other programs are better off without.
  return new Blob([/\P{ASCII}/u.test(text) ? "\ufeff" : "", text], { type: "text/csv" });
}

export function planJson(shown: Shown): Blob {
  return jsonFile(shownPlan(shown));
}

export async function scenarioJson({ packed }: Shown, signal: AbortSignal): Promise<Blob> {
  return jsonFile(await run("unpack", [packed, false], { signal }));
}

export function channelsCsv(shown: Shown): Blob {
  const rows = shownPlan(shown).channels.map((channel) => ({
    ...channel,
    capacity: channel.balance_a + channel.balance_b,
  }));
  return csvFile(shown, ["a", "b", "balance_a", "balance_b", "capacity"], ["a", "b"], rows);
}

export function decisionsCsv(shown: Shown): Blob {
  const { names, from, to, amount } = shown.packed.traffic;
  const rows = Array.from(amount, (amount, i) => ({
    payment: i + 1,
    from: names[from[i]],
    to: names[to[i]],
    amount,
    accepted: shown.accepted[i] === 1,
  }));
  return csvFile(shown, ["payment", "from", "to", "amount", "accepted"], ["from", "to"], rows);
}
