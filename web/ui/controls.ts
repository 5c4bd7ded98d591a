import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { fieldValue } from "./field-value.js";

/** Values with their labels. */
export type Options<T> = readonly (readonly [value: T, label: string])[];

export const numberOptions = (values: number[], ending = ""): Options<number> =>
  values.map((value) => [value, `${value}${ending}`]);

export function iconButton(label: string, icon: TemplateResult, act: () => void, enabled = true): TemplateResult {
  return html`<button type="button" class="icon" aria-label=${label} title=${label} ?disabled=${!enabled} @click=${act}>${icon}</button>`;
}

/** A row of buttons of which one is pressed. */
export function segmented<T>(label: string, options: Options<T>, value: T, choose: (value: T) => void): TemplateResult {
  return html`<div class="segmented" role="group" aria-label=${label}>
    ${options.map(
      ([option, text]) =>
        html`<button type="button" aria-pressed=${option === value} @click=${() => choose(option)}>${text}</button>`,
    )}
  </div>`;
}

export function checkbox(label: string, checked: boolean, choose: (checked: boolean) => void): TemplateResult {
  const change = (event: Event): void => choose((event.target as HTMLInputElement).checked);
  return html`<label class="check"><input type="checkbox" .checked=${live(checked)} @change=${change} />${label}</label>`;
}

/** A form's own button, which Enter also presses. It does the work itself, as a sandboxed frame may forbid submitting. */
export function submitButton(label: string, submit: (data: FormData, form: HTMLFormElement) => void): TemplateResult {
  const press = (event: Event): void => {
    event.preventDefault();
    const { form } = event.currentTarget as HTMLButtonElement;
    if (form?.reportValidity()) submit(new FormData(form), form);
  };
  return html`<button class="primary" @click=${press}>${label}</button>`;
}

export function selectField<T>(
  label: string,
  options: Options<T>,
  value: T,
  choose: (value: T) => void,
): TemplateResult {
  const change = (event: Event): void => choose(options[(event.target as HTMLSelectElement).selectedIndex][0]);
  return html`<label class="field"><span>${label}</span>
    <select aria-label=${label} @change=${change}>
      ${options.map(([option, text]) => html`<option .selected=${live(option === value)}>${text}</option>`)}
    </select>
  </label>`;
}

export interface NumberLimits {
  min?: number;
  max?: number;
  step?: number | "any";
  /** With a placeholder the field may be emptied, which gives `undefined`. */
  placeholder?: string;
}

/** Calls `choose` only with valid numbers; the browser explains any other. */
export function numberField(
  label: string,
  value: number | undefined,
  { min, max, step = 1, placeholder }: NumberLimits,
  choose: (value: number | undefined) => void,
): TemplateResult {
  const change = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.reportValidity()) choose(input.value === "" ? undefined : input.valueAsNumber);
  };
  return html`<label class="field"><span>${label}</span>
    <input type="number" min=${min ?? nothing} max=${max ?? nothing} step=${step} placeholder=${placeholder ?? nothing}
      ?required=${placeholder === undefined} ${fieldValue(String(value ?? ""))} @change=${change} />
  </label>`;
}

/** A bar, with a button that cancels. Without a fraction it shows only that work goes on. */
export function progressBar(label: string, fraction: number | undefined, cancel: () => void): TemplateResult {
  return html`<div class="row small">
    <progress aria-label=${label} value=${fraction ?? nothing}></progress>
    <span class="muted">${label}</span>
    <button type="button" class="link" @click=${cancel}>Cancel</button>
  </div>`;
}
