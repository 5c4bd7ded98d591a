// The controls that choose a file's text and rows, and settle the reader's doubts.
import { html, nothing, type TemplateResult } from "lit";
import { checkbox, numberField, type Options, segmented, selectField } from "../ui/controls.js";
import { formatNumber } from "../ui/format.js";
import type { DateOrder, DecimalMark, Preview, ReadOptions } from "../wasm/doublestar.js";
import type { Draft } from "./draft.js";

const ANSWERS: Options<boolean | undefined> = [
  [true, "Yes"],
  [false, "No"],
];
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
const ENCODINGS: Options<string> = [
  ["UTF-8", "Unicode (UTF-8)"],
  ["windows-1252", "Western"],
  ["windows-1250", "Central European"],
  ["ISO-8859-2", "Central European (ISO)"],
  ["windows-1257", "Baltic"],
  ["windows-1254", "Turkish"],
  ["windows-1253", "Greek"],
  ["windows-1251", "Cyrillic"],
  ["KOI8-U", "Cyrillic (KOI8)"],
  ["IBM866", "Cyrillic (DOS)"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-874", "Thai"],
  ["windows-1258", "Vietnamese"],
  ["GBK", "Simplified Chinese"],
  ["Big5", "Traditional Chinese"],
  ["Shift_JIS", "Japanese (Shift JIS)"],
  ["EUC-JP", "Japanese (EUC)"],
  ["EUC-KR", "Korean"],
];

/** The sheet or the encoding. They stand apart, since a wrong one can leave no table to show. */
export function textChoice(draft: Draft, { sheets, sheet, encoding }: Preview): TemplateResult | undefined {
  if (sheets.length > 1) {
    const names = sheets.map((name) => [name, name] as const);
    return selectField("Sheet", names, sheet, (sheet) => draft.reset({ sheet }));
  }
  if (!encoding) return undefined;
  const isListed = ENCODINGS.some(([name]) => name === encoding);
  const encodings: Options<string> = isListed ? ENCODINGS : [[encoding, encoding], ...ENCODINGS];
  return selectField("Encoding", encodings, encoding, (encoding) => draft.choose({ encoding, asset: undefined }));
}

function reverseChoice(draft: Draft, { reversible }: Preview): TemplateResult {
  const types = reversible.length > 1 ? [...reversible, reversible.join(", ")] : reversible;
  const options: Options<string | undefined> = [
    [undefined, "Detect"],
    ["none", "None"],
    ...types.map((type) => [type, type] as const),
  ];
  return selectField("Reversed rows", options, draft.options.reverse, (reverse) => draft.choose({ reverse }));
}

function timeField(draft: Draft, label: string, option: "since" | "until", placeholder = ""): TemplateResult {
  const change = ({ target }: Event): void =>
    draft.choose({ [option]: (target as HTMLInputElement).value.trim() || undefined });
  return html`<label class="field"><span>${label}</span>
    <input type="text" spellcheck="false" placeholder=${placeholder} .value=${draft.options[option] ?? ""} @change=${change} />
  </label>`;
}

function optionBox(draft: Draft, label: string, option: "failed" | "hub" | "by_peer" | "unsigned"): TemplateResult {
  return checkbox(label, draft.options[option] ?? false, (on) =>
    draft.choose({ by_peer: option === "hub" ? undefined : draft.options.by_peer, [option]: on }),
  );
}

/** A column of fees suggests a node's history, and the answer changes everything that follows. */
export function forwardsQuestion(draft: Draft): TemplateResult {
  const question = "Are these a routing node’s forwards?";
  return html`<div class="question notice">
    <p><strong>${question}</strong> This table has a column of fees. Say yes if each row came in by one of your channels and went out by another.</p>
    ${segmented(question, ANSWERS, draft.options.hub, (hub) => draft.choose({ hub, by_peer: undefined }))}
  </div>`;
}

export function filterChoices(draft: Draft, preview: Preview, messages: string): TemplateResult {
  const { options } = draft;
  const { assets, period, columns } = preview;
  const assetOptions = assets.map(({ id, name, payments }) => [id, `${formatNumber(payments)} in ${name}`] as const);
  // These are offered only where the reader has doubts.
  const isOpen = (option: keyof ReadOptions): boolean => option in options || messages.includes(`\`${option}\``);
  return html`
    ${assets.length > 1 ? selectField("Asset", assetOptions, options.asset ?? assets[0].id, (asset) => draft.choose({ asset, decimals: undefined })) : nothing}
    ${numberField("Busiest parties", options.busiest, { min: 2, max: 1e6, placeholder: "All" }, (busiest) => draft.choose({ busiest }))}
    ${columns.time === undefined ? nothing : [timeField(draft, "Since", "since", period?.[0]), timeField(draft, "Until", "until", period?.[1])]}
    ${isOpen("decimal") ? selectField("Numbers", DECIMAL_MARKS, options.decimal, (decimal) => draft.choose({ decimal })) : nothing}
    ${isOpen("dates") ? selectField("Dates", DATE_ORDERS, options.dates, (dates) => draft.choose({ dates })) : nothing}
    ${isOpen("decimals") ? numberField("Token's decimals", options.decimals, { min: 0, max: 36, placeholder: "Detect" }, (decimals) => draft.choose({ decimals })) : nothing}
    ${isOpen("reverse") ? reverseChoice(draft, preview) : nothing}
    ${isOpen("unsigned") ? optionBox(draft, "Drop the amounts’ signs", "unsigned") : nothing}
    ${preview.has_failed || options.failed ? optionBox(draft, "Keep failed payments", "failed") : nothing}
    ${isOpen("by_peer") && draft.isForwards ? optionBox(draft, "Pool each peer’s channels", "by_peer") : nothing}
    ${preview.is_forwards || preview.may_be_forwards ? nothing : optionBox(draft, "These are one node's forwards", "hub")}`;
}
