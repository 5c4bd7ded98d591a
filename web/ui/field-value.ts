import { nothing } from "lit";
import { Directive, directive, type ElementPart } from "lit/directive.js";

class FieldValue extends Directive {
  private last?: string;

  override render(_value: string): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [value]: [string]): unknown {
    const input = element as HTMLInputElement;
    if (input.value !== value && (value !== this.last || !input.matches(":focus"))) input.value = value;
    this.last = value;
    return nothing;
  }
}

/** ``<input ${fieldValue(text)}>``: puts a refused entry back, as `live` would, but never while it is being typed. */
export const fieldValue = directive(FieldValue);
