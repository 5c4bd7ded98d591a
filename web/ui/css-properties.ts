import { nothing } from "lit";
import { Directive, directive, type ElementPart } from "lit/directive.js";

class CssProperties extends Directive {
  override render(_properties: Record<string, string>): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [properties]: [Record<string, string>]): unknown {
    for (const [name, value] of Object.entries(properties)) (element as HTMLElement).style.setProperty(name, value);
    return nothing;
  }
}

/** ``<i ${cssProperties({ width: "50%" })}>``. Lit's `styleMap` first writes an attribute, which a strict CSP forbids. */
export const cssProperties = directive(CssProperties);
