// What loops are worth: the double star, the best tree and the mesh, beside the bound for any network.
//
//   node bench/loops.mjs [--sizes 300,3000] [--seeds N] [--stepped] [FILE ...]
//
// A file's payments are priced as the page first prices them, except that interest runs over the whole period.
import {
  commandLine,
  excess,
  mean,
  meanAndWorst,
  printRow,
  rowsOf,
  startTable,
  time,
  timed,
  wasm,
} from "./solver-wasm.mjs";

const SEEDS = new Map([
  [300, 4],
  [1000, 3],
  [3000, 3],
]);

/** @param {import("../web/wasm/doublestar.js").Prepared} prepared @param {"double-star" | "auto" | "mesh"} topology */
function planned({ settings, traffic }, topology) {
  const costs = { ...settings.costs, interest_over: undefined };
  const { result, seconds } = timed(() => wasm.solveAny({ settings: { ...settings, costs, topology }, traffic }));
  const { cost, bounds } = result.summary;
  return { total: cost.total, bound: bounds.any_topology, channels: result.open.filter(Boolean).length, seconds };
}

const { values, positionals } = commandLine();
const figure = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 }).format;
startTable(
  "Payments",
  "Seeds",
  "Double star",
  "Best tree",
  "Mesh",
  "Bound",
  "Mesh's channels",
  "Saved on the tree",
  "Above the bound, mean",
  "Worst",
  "Mesh's time",
  "Over `auto`'s",
);
for await (const { name, scenarios } of rowsOf(values, positionals, SEEDS)) {
  const [stars, trees, meshes] = /** @type {const} */ (["double-star", "auto", "mesh"]).map((topology) =>
    scenarios.map((prepared) => planned(prepared, topology)),
  );
  const [treeTime, meshTime] = [trees, meshes].map((plans) => mean(plans.map(({ seconds }) => seconds)));
  printRow(
    name,
    String(scenarios.length),
    ...[stars, trees, meshes].map((plans) => figure(mean(plans.map(({ total }) => total)))),
    figure(mean(meshes.map(({ bound }) => bound))),
    mean(meshes.map(({ channels }) => channels)).toFixed(0),
    meanAndWorst(meshes.map(({ total }, at) => -excess(total, trees[at].total)))[0],
    ...meanAndWorst(meshes.map(({ total, bound }) => excess(total, bound))),
    time(meshTime),
    `${(meshTime / treeTime).toFixed(1)}×`,
  );
}
