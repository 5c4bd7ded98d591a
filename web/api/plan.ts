import type { Plan, Solution } from "../wasm/doublestar.js";

export function toPlan({ summary, accepted }: Solution): Plan {
  return { ...summary, accepted: Array.from(accepted, Boolean) };
}
