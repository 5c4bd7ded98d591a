// A solve with its comparison, on several workers. The solution is the same on any number of them.
import type { Prepared, Rival, Solution, SolveProgress } from "../wasm/doublestar.js";
import { sideBySide, type Work } from "./cores.js";
import type { Engine } from "./engine.js";

interface Options {
  signal: AbortSignal;
  report: (progress: SolveProgress) => void;
}

/** Whether the core may be unable to solve it. Channels with a root join everyone, so their number tells a tree. */
export function mayHaveLoops({ settings: { topology }, traffic }: Prepared): boolean {
  if (typeof topology !== "object") return topology === "mesh";
  if (!("channels" in topology) || topology.root === undefined) return true;
  return topology.channels.length >= traffic.names.length || topology.channels[0]?.length === 4;
}

/** A mesh is drawn where the double star would be, and set against it. */
export async function solveOnLoops(
  run: Engine,
  prepared: Prepared,
  compare: boolean,
  { signal, report }: Partial<Options>,
): Promise<Solution> {
  let double_star: Solution["double_star"];
  if (prepared.settings.topology === "mesh") {
    const asStars = { ...prepared, settings: { ...prepared.settings, topology: "double-star" as const } };
    const { network, cost } = (await run("solvePart", [asStars, "plan", undefined], { signal })) as Solution;
    double_star = { network, total: cost.total };
  }
  const forward = ({ solution, ...progress }: SolveProgress): void =>
    report?.({ ...progress, solution: solution && { ...solution, double_star } });
  return { ...(await run("solveOnLoops", [prepared, compare], { signal, report: report && forward })), double_star };
}

/** The plan, the bound for any network and the other methods run side by side. */
export async function solveInParts(
  run: Engine,
  prepared: Prepared,
  workers: number,
  { signal, report }: Options,
): Promise<Solution> {
  if (mayHaveLoops(prepared)) return solveOnLoops(run, prepared, true, { signal, report });
  // One worker does better to share what the parts have in common.
  if (workers === 1) return run("solve", [prepared, true], { signal, report });
  let planning: Promise<unknown> | undefined;
  const plan: Work<unknown> = (signal) => {
    planning = run("solvePart", [prepared, "plan", undefined], { signal, report });
    return planning;
  };
  const beside = (part: "any-topology" | "rivals") => async (signal: AbortSignal) => {
    // A tree that is searched for is known only with the plan.
    const network = prepared.settings.topology === "auto" ? ((await planning) as Solution).network : undefined;
    return run("solvePart", [prepared, part, network], { signal });
  };
  const parts: unknown[] = [];
  for await (const part of sideBySide([plan, beside("rivals"), beside("any-topology")], workers, signal)) {
    parts.push(part);
    // A comparison is shown whole or not at all.
    if (parts.length === 1)
      report({ stage: "comparing", fraction: 1, solution: { ...(part as Solution), rivals: [] } });
  }
  const [solution, rivals, anyTopology] = parts as [Solution, Rival[], number];
  const { summary, cost } = solution;
  const bounds = await run("joinBounds", [cost.total, summary.bounds.this_topology, anyTopology], { signal });
  return { ...solution, summary: { ...summary, bounds }, rivals: [...solution.rivals, ...rivals] };
}
