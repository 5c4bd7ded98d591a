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
  ["time", "Order by"],
  ["asset_column", "Asset column"],
];
const UNSET: Partial<Record<keyof Columns, string>> = { time: "File order", asset_column: "None" };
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

export function columnChoices(draft: Draft, preview: Preview): TemplateResult[] {
  const columns = preview.headings.map((_, column) => [column, columnName(preview, column)] as const);
  return ROLES.map(([role, label]) => {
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

export function filterChoices(draft: Draft, preview: Preview, messages: string): TemplateResult {
  const { options } = draft;
  const { assets, period, columns } = preview;
  const assetOptions = assets.map(({ id, name, payments }) => [id, `${formatNumber(payments)} in ${name}`] as const);
  // These two are offered only where the reader has doubts.
  const isOpen = (option: "decimal" | "dates"): boolean => option in options || messages.includes(`\`${option}\``);
  const toggleFailed = ({ target }: Event): void => draft.choose({ failed: (target as HTMLInputElement).checked });
  return html`
    ${assets.length > 1 ? selectField("Asset", assetOptions, options.asset ?? assets[0].id, (asset) => draft.choose({ asset })) : nothing}
    ${numberField("Busiest parties", options.busiest, { min: 2, max: 1e6, placeholder: "All" }, (busiest) => draft.choose({ busiest }))}
    ${columns.time === undefined ? nothing : [timeField(draft, "Since", "since", period?.[0]), timeField(draft, "Until", "until", period?.[1])]}
    ${isOpen("decimal") ? selectField("Numbers", DECIMAL_MARKS, options.decimal, (decimal) => draft.choose({ decimal })) : nothing}
    ${isOpen("dates") ? selectField("Dates", DATE_ORDERS, options.dates, (dates) => draft.choose({ dates })) : nothing}
    ${
      preview.has_failed || options.failed
        ? html`<label class="check"><input type="checkbox" .checked=${options.failed ?? false} @change=${toggleFailed} />Keep failed payments</label>`
        : nothing
    }`;
}
