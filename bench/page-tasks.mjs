// The longest task of the page's main thread, in its own CPU time, for the largest scenarios. Prints a Markdown table.
//
// Each is opened in a new page. Its search is stopped at the first plan, since a later one is shown in the same way.
import { startSite } from "../tests/support/browser.mjs";

/** Long enough for the address to be written. */
const SETTLING_MS = 700;
const PARTIES = 200_000;

const many = (clusters, cluster_size, payments) => ({ generator: { clusters, cluster_size, payments } });
const binary = Array.from({ length: PARTIES - 1 }, (_, index) => [`p${index + 2}`, `p${(index + 2) >> 1}`]);
const priced = Array.from({ length: PARTIES - 1 }, (_, index) => ({
  from: "hub",
  to: `p${index}`,
  amount: 100,
  fee: index % 3,
}));
const SCENARIOS = {
  "100,000 parties in pairs": many(50_000, 2, 200_000),
  "200,000 parties in a star": { ...many(1, PARTIES, 200_000), topology: "star" },
  "200,000 parties in a given binary tree": { ...many(1, PARTIES, 20_000), topology: { root: "p1", channels: binary } },
  "200,000 parties with own fees": { transactions: priced, costs: { capital: 0.001 }, topology: "star" },
  "2,000,000 payments among 36 parties": many(6, 6, 2_000_000),
  "2,000,000 payments on one channel": many(1, 2, 2_000_000),
};

/** Each runs in the page, on the element. */
const STEPS = {
  opening: async ({ store }) => {
    const before = store.shown.prepared.traffic;
    void store.load(window.scenario, { playing: false });
    window.scenario = undefined;
    while (store.shown.prepared.traffic === before && !store.error) await new Promise((done) => setTimeout(done, 100));
    if (store.error) throw new Error(store.error);
  },
  "stopping, and the address": ({ store }) => store.cancel(),
  "seeking to the end": ({ store }) => store.playback.seek(store.playback.length),
  "selecting a party": ({ store }) => store.select({ kind: "party", index: 1 }),
  "zooming in": async ({ shadowRoot }) => {
    const find = (root) =>
      root.querySelector("ds-network") ??
      [...root.querySelectorAll("*")].map(({ shadowRoot }) => shadowRoot && find(shadowRoot)).find(Boolean);
    for (let step = 0; step < 10; step++) {
      find(shadowRoot).move(1.6);
      await new Promise((done) => setTimeout(done, 100));
    }
  },
  "Channels tab": ({ store }) => store.arrange({ tab: "channels" }),
  "Clusters tab": ({ store }) => store.arrange({ tab: "clusters" }),
};

/** In milliseconds, from a trace of `work` and what follows it. */
async function longestTask(page, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["toplevel"] });
  await work();
  await page.waitForTimeout(SETTLING_MS);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threads = new Set(
    traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(({ pid, tid }) => `${pid} ${tid}`),
  );
  const tasks = traceEvents.filter(({ pid, tid, tdur }) => tdur !== undefined && threads.has(`${pid} ${tid}`));
  if (tasks.length === 0) throw new Error("the trace has no thread times");
  return tasks.reduce((most, { tdur }) => Math.max(most, tdur), 0) / 1000;
}

const site = await startSite();
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
printRow(["longest task, ms", ...Object.keys(STEPS)]);
printRow(["---", ...Object.keys(STEPS).map(() => "---:")]);
for (const [name, scenario] of Object.entries(SCENARIOS).filter(([name]) => name.includes(process.argv[3] ?? ""))) {
  const page = await site.open("", { reducedMotion: "reduce" });
  await page.evaluate((text) => void Object.assign(window, { scenario: JSON.parse(text) }), JSON.stringify(scenario));
  const host = page.locator("doublestar-playground");
  const cells = [];
  for (const step of Object.values(STEPS)) cells.push((await longestTask(page, () => host.evaluate(step))).toFixed(0));
  printRow([name, ...cells]);
  await page.close();
}
await site.close();
