import type { Marks, Scenario } from "../wasm/doublestar.js";
/**
 * Marks answers to an exercise. Each is a scenario or a share link, and one that cannot be marked gets an `error`.
 * An answer to task `live` is always a link, since its moves are not part of a scenario.
 */
export declare function mark(exercise: Scenario | string, answers: readonly (Scenario | string)[]): Promise<Marks>;
