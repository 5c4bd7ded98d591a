// The controls that change how a table is read.
import { html, nothing, type TemplateResult } from "lit";
import { numberField, type Options, selectField } from "../ui/controls.js";
import { formatNumber } from "../ui/format.js";
import type { Columns, DateOrder, DecimalMark, Preview } from "../wasm/doublestar.js";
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
const DECIMAL_MARKS: Options<DecimalMark | undefined> = [
  [undefined, "Detect"],
  ["point", "1,234.5"],
  ["comma", "1.234,5"],
];
const DATE_ORDERS: Options<DateOrder | undefined> = [
  [undefined, "Detect"],
  ["day-first", "Day first"],
  ["month-first", "Month first"],
];

export function columnName({ headings }: Preview, column: number): string {
  return headings[column] || `Column ${column + 1}`;
}

export function sheetChoice(draft: Draft, { sheets, sheet }: Preview): TemplateResult {
  const names = sheets.map((name) => [name, name] as const);
  return selectField("Sheet", names, sheet, (sheet) => draft.reset({ sheet }));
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

function timeField(draft: Draft, label: string, option: "since" | "until", placeholder = ""): TemplateResult {
  const change = ({ target }: Event): void =>
    draft.choose({ [option]: (target as HTMLInputElement).value.trim() || undefined });
  return html`<label class="field"><span>${label}</span>
    <input type="text" spellcheck="false" placeholder=${placeholder} .value=${draft.options[option] ?? ""} @change=${change} />
  </label>`;
}

function checkbox(draft: Draft, label: string, option: "failed" | "hub"): TemplateResult {
  const toggle = ({ target }: Event): void => draft.choose({ [option]: (target as HTMLInputElement).checked });
  return html`<label class="check"><input type="checkbox" .checked=${draft.options[option] ?? false} @change=${toggle} />${label}</label>`;
}

export function filterChoices(draft: Draft, preview: Preview, messages: string): TemplateResult {
  const { options } = draft;
  const { assets, period, columns } = preview;
  const assetOptions = assets.map(({ id, name, payments }) => [id, `${formatNumber(payments)} in ${name}`] as const);
  // These two are offered only where the reader has doubts.
  const isOpen = (option: "decimal" | "dates"): boolean => option in options || messages.includes(`\`${option}\``);
  return html`
    ${assets.length > 1 ? selectField("Asset", assetOptions, options.asset ?? assets[0].id, (asset) => draft.choose({ asset })) : nothing}
    ${numberField("Busiest parties", options.busiest, { min: 2, max: 1e6, placeholder: "All" }, (busiest) => draft.choose({ busiest }))}
    ${columns.time === undefined ? nothing : [timeField(draft, "Since", "since", period?.[0]), timeField(draft, "Until", "until", period?.[1])]}
    ${isOpen("decimal") ? selectField("Numbers", DECIMAL_MARKS, options.decimal, (decimal) => draft.choose({ decimal })) : nothing}
    ${isOpen("dates") ? selectField("Dates", DATE_ORDERS, options.dates, (dates) => draft.choose({ dates })) : nothing}
    ${preview.has_failed || options.failed ? checkbox(draft, "Keep failed payments", "failed") : nothing}
    ${preview.is_forwards ? nothing : checkbox(draft, "These are one node's forwards", "hub")}`;
}
