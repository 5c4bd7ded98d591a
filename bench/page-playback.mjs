// Playback, scrubbing and idling in headless Chromium, at 100 parties and 100,000 payments. Prints Markdown tables.
//
// Frames are counted for four seconds at each speed, and set against the count while paused, which is the display's.
// CPU is the main thread's own time, from the DevTools protocol. Without a GPU it includes painting the canvas.
// Scrubbing seeks backwards 200 times near the start, middle and end: a replay from the start would grow with the place.
// Idling is timed over three spells of two seconds, since one of them may collect the garbage of the work before.
import { startSite } from "../tests/support/browser.mjs";

const SCENARIO = { generator: { clusters: 10, cluster_size: 10, payments: 100_000 }, effort: 0 };
const SECONDS = 4;
const SEEKS = 200;

const site = await startSite();
const page = await site.open();
const host = page.locator("doublestar-playground");
const session = await page.context().newCDPSession(page);
await session.send("Performance.enable", { timeDomain: "threadTicks" });
await host.evaluate(async (element, scenario) => {
  await element.load(scenario);
  element.pause();
}, SCENARIO);

/** Runs `work`, and gives its result with the milliseconds of CPU that the page's main thread used meanwhile. */
async function withCpu(work) {
  const used = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  };
  const before = await used();
  const result = await work();
  return { result, cpu: (await used()) - before };
}

const countFrames = () =>
  page.evaluate(async (seconds) => {
    let frames = 0;
    for (const end = performance.now() + 1000 * seconds; performance.now() < end; frames++)
      await new Promise(requestAnimationFrame);
    return frames;
  }, SECONDS);

function table(head, rows) {
  for (const cells of [head, head.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

await page.waitForTimeout(1000);
const displayed = await countFrames();
const playing = [];
for (const speed of [1, 4, 100, 10_000]) {
  await host.evaluate(({ store: { playback } }, speed) => {
    playback.seek(50_000);
    playback.setSpeed(speed);
    playback.play();
  }, speed);
  const { result: frames, cpu } = await withCpu(countFrames);
  const share = `${Math.round((100 * frames) / displayed)}%`;
  playing.push([`${speed}×`, (frames / SECONDS).toFixed(0), share, (cpu / frames).toFixed(1)]);
}
table(["playback speed", "frames a second", "of a paused page's rate", "main-thread CPU a frame, ms"], playing);

await host.evaluate((element) => element.pause());
const view = page.locator("ds-network");
/** Seeks backwards and draws, so that no seek can go on from the one before. */
const seek = (first) =>
  view.evaluate(
    (view, [first, seeks]) => {
      for (let left = seeks; left > 0; left--) {
        view.store.playback.seek(first + 5 * left - 1);
        view.draw();
      }
    },
    [first, SEEKS],
  );
await seek(10_000);
const scrubbing = [];
for (const first of [0, 50_000, 99_000]) {
  const { cpu } = await withCpu(() => seek(first));
  scrubbing.push([`to payments ${first.toLocaleString("en")} to ${(first + 1000).toLocaleString("en")}`, cpu / SEEKS]);
}
const replay = await withCpu(() =>
  view.evaluate((view) => {
    const { ledger } = view.planFrame(view.store.shown, 0);
    for (let round = 0; round < 20; round++) new ledger.constructor(ledger.prepared, ledger.record).held(0, ledger.end);
  }),
);
scrubbing.push(["for comparison: one replay of all payments", replay.cpu / 20]);
table(
  ["seek and draw", "CPU, ms", "over the first row"],
  scrubbing.map(([name, cpu]) => [name, cpu.toFixed(2), (cpu / scrubbing[0][1]).toFixed(2)]),
);

const idling = [];
async function idle(name) {
  await page.waitForTimeout(1500);
  const spells = [];
  while (spells.length < 3) spells.push((await withCpu(() => new Promise((done) => setTimeout(done, 2000)))).cpu / 2);
  idling.push([name, Math.min(...spells).toFixed(2), Math.max(...spells).toFixed(2)]);
}
await idle("paused");
await host.evaluate((element) => {
  element.store.playback.setSpeed(1);
  element.play();
  element.style.marginTop = "200vh";
  scrollTo(0, 0);
});
await idle("playing, out of view");
table(["state", "main-thread CPU a second, ms: least", "most"], idling);
await site.close();
