import type { Marks, Scenario } from "../wasm/doublestar.js";
import { load } from "./load.js";

/**
 * Marks answers to an exercise. Each is a scenario or a share link, and one that cannot be marked gets an `error`.
 * An answer to task `live` is always a link, since its moves are not part of a scenario.
 */
export async function mark(exercise: Scenario | string, answers: readonly (Scenario | string)[]): Promise<Marks> {
  const wasm = await load();
  const prepared = typeof exercise === "string" ? wasm.openLink(exercise).prepared : wasm.prepare(exercise);
  const texts = answers.map((answer) => (typeof answer === "string" ? answer : (JSON.stringify(answer) ?? "")));
  return wasm.mark(prepared, texts);
}
