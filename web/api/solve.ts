import { toPlan } from "../engine/plan.js";
import type { Generator, Hindsight, Plan, Scenario, SolveProgress, Statement } from "../wasm/doublestar.js";
import { load } from "./load.js";

export interface SolveOptions {
  /** Called as work goes on, with the share done and, when there is one, a better plan. */
  onProgress?: (fraction: number, plan: Plan | undefined) => void;
}

/** Plans a scenario, on the calling thread. Bad input rejects with an error named `InputError`. */
export async function solve(scenario: Scenario, { onProgress }: SolveOptions = {}): Promise<Plan> {
  const wasm = await load();
  const prepared = wasm.prepare(scenario);
  const report =
    onProgress &&
    (({ fraction, solution }: SolveProgress) => onProgress(fraction, solution && toPlan(prepared, solution)));
  return toPlan(prepared, wasm.solve(prepared, false, report));
}

/** What a scenario's plan costs an operator who cannot see ahead, and so accepts whatever fits. */
export async function hindsight(scenario: Scenario): Promise<Hindsight> {
  const wasm = await load();
  const prepared = wasm.prepare(scenario);
  const { network, accepted } = wasm.solve(prepared, false);
  return wasm.hindsight(prepared, network, accepted);
}

/** Plans a scenario, and draws up the accounts of that plan: in all, and for each channel. */
export async function statement(scenario: Scenario): Promise<Statement> {
  const wasm = await load();
  const prepared = wasm.prepare(scenario);
  const { network, accepted } = wasm.solve(prepared, false);
  return wasm.statement(prepared, network, accepted);
}

/** Makes a scenario that lists the payments which these settings give. */
export async function generate(settings: Generator = {}): Promise<Scenario> {
  const wasm = await load();
  return wasm.toScenario(wasm.prepare({ generator: settings }), true);
}
