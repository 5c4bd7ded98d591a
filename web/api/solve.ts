import { refusal } from "../engine/file-bytes.js";
import { toPlan } from "../engine/plan.js";
import type {
  Explanation,
  FirstCome,
  Generator,
  Hindsight,
  Plan,
  Routing,
  Scenario,
  Statement,
} from "../wasm/doublestar.js";
import { load } from "./load.js";

export interface SolveOptions {
  /** Called as work goes on, with the share done and, when there is one, a better plan. */
  onProgress?: (fraction: number, plan: Plan | undefined) => void;
}

export interface RunOptions {
  /** `"split"` by default. */
  routing?: Routing;
}

/** Plans a scenario, on the calling thread. Bad input rejects with an error named `InputError`. */
export async function solve(scenario: Scenario, { onProgress }: SolveOptions = {}): Promise<Plan> {
  const wasm = await load();
  const prepared = wasm.prepare(scenario);
  const report: Parameters<typeof wasm.solveAny>[1] =
    onProgress && (({ fraction, solved }) => onProgress(fraction, solved && toPlan(prepared, solved)));
  return toPlan(prepared, wasm.solveAny(prepared, report));
}

/** Plans a scenario, and tells what reversing its decision on one payment would do. Payments are counted from 0. */
export async function explain(scenario: Scenario, payment: number): Promise<Explanation> {
  const wasm = await load();
  const prepared = wasm.prepare(scenario);
  const count = prepared.traffic.amount.length;
  if (!Number.isInteger(payment) || payment < 0 || payment >= count)
    throw refusal(`the payment to explain must be one of the ${count} payments, counted from 0, not ${payment}`);
  return wasm.explain(prepared, wasm.solveAny(prepared), payment);
}

/** Plays a scenario's payments on its given balances, or else on its plan's, and accepts each that fits. */
export async function run(scenario: Scenario, { routing = "split" }: RunOptions = {}): Promise<FirstCome> {
  return (await load()).runScenario(scenario, routing);
}

/** What a scenario's plan costs an operator who cannot see ahead, and so accepts whatever fits. */
export async function hindsight(scenario: Scenario): Promise<Hindsight> {
  const wasm = await load();
  const prepared = wasm.prepare(scenario);
  return wasm.hindsight(prepared, wasm.solveAny(prepared));
}

/** Plans a scenario on a tree, and draws up the accounts of that plan: in all, and for each channel. */
export async function statement(scenario: Scenario): Promise<Statement> {
  const wasm = await load();
  return wasm.plannedStatement(wasm.prepare(scenario)).statement;
}

/** Makes a scenario that lists the payments which these settings give. */
export async function generate(settings: Generator = {}): Promise<Scenario> {
  const wasm = await load();
  return wasm.toScenario(wasm.prepare({ generator: settings }), true);
}
