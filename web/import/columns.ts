// The controls that say which column holds what.
import type { TemplateResult } from "lit";
import { type Options, selectField } from "../ui/controls.js";
import type { Columns, Preview } from "../wasm/doublestar.js";
import type { Draft } from "./draft.js";

export const ROLES: Options<keyof Columns> = [
  ["from", "Payer"],
  ["to", "Payee"],
  ["amount", "Amount"],
  ["time", "Time or order"],
  ["fee", "Fee earned"],
  ["asset_column", "Asset column"],
];
const UNSET: Partial<Record<keyof Columns, string>> = { time: "File order", fee: "None", asset_column: "None" };
/** Stands among the columns for a fee that is worked out from two of them. */
const IMPLIED_FEE = -1;

export function columnName({ headings }: Preview, column: number): string {
  return headings[column] || `Column ${column + 1}`;
}

function chooseColumn(draft: Draft, { columns }: Preview, role: keyof Columns, column: number | undefined): void {
  const option = (column: number | undefined): string => (column === undefined ? "none" : String(column + 1));
  // Taking another role's column hands it this role's old one, so that payer and payee swap in one step.
  const holder = ROLES.find(([other]) => other !== role && column !== undefined && columns[other] === column)?.[0];
  const changed = (other: keyof Columns): boolean => role === other || holder === other;
  draft.choose({
    ...(holder && { [holder]: option(holder in UNSET || role in UNSET ? undefined : columns[role]) }),
    [role]: option(column),
    ...(changed("time") && { since: undefined, until: undefined }),
    ...((changed("asset_column") || changed("amount")) && { asset: undefined }),
  });
}

function impliedFeeChoice(draft: Draft, preview: Preview, columns: Options<number>): TemplateResult {
  const options: Options<number | undefined> = [[undefined, "None"], [IMPLIED_FEE, "In less out"], ...columns];
  const chosen = draft.options.fee === undefined ? IMPLIED_FEE : preview.columns.fee;
  return selectField("Fee earned", options, chosen, (column) =>
    column === IMPLIED_FEE ? draft.choose({ fee: undefined }) : chooseColumn(draft, preview, "fee", column),
  );
}

export function columnChoices(draft: Draft, preview: Preview): TemplateResult[] {
  const columns = preview.headings.map((_, column) => [column, columnName(preview, column)] as const);
  return ROLES.map(([role, label]) => {
    if (role === "fee" && preview.has_implied_fees) return impliedFeeChoice(draft, preview, columns);
    const chosen = preview.columns[role];
    const unset = UNSET[role] ?? (chosen === undefined ? "Choose…" : undefined);
    const options: Options<number | undefined> = unset ? [[undefined, unset], ...columns] : columns;
    return selectField(label, options, chosen, (column) => chooseColumn(draft, preview, role, column));
  });
}
