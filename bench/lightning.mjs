// The whole Lightning study on the page in Chromium, beside NetworkX's Louvain alone on the same users' graph.
//
//   node bench/lightning.mjs SNAPSHOT
//
// SNAPSHOT is the JSON of lnd's describegraph, plain or gzipped. Set PYTHON to an interpreter that has networkx.
// Each run starts a new Chromium and times the page from choosing the file to the drawn table. Memory is the peak
// resident size of the tab's process, workers included, after the study and after a sample from it. Linux reports it.
// NetworkX is given its CPU time, which leaves out reading the file and building the graph.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { studyLightning } from "../pkg/node.js";
import { startSite } from "../tests/support/browser.mjs";
import { fromHeader } from "../tests/support/playground.mjs";
import { settled } from "../tests/support/study.mjs";

const RUNS = 5;

/** @typedef {{seconds: number, peak: number}} Measurement */

/** In bytes. @param {import("playwright-core").Browser} browser */
async function tabPeak(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+) kB/)?.[1]));
  return 1024 * Math.max(...peaks);
}

/** @param {string} snapshot @returns {Promise<Measurement & {before: number, sampled: number}>} */
async function onThePage(snapshot) {
  const site = await startSite();
  try {
    const page = await site.open();
    await fromHeader(page, "Lightning");
    const view = await settled(page.locator("ds-lightning"));
    const before = await tabPeak(site.browser);
    const start = performance.now();
    await view.locator("input[type=file]").setInputFiles(snapshot);
    await view.locator(".source.lnd").evaluate(() => new Promise(requestAnimationFrame));
    const seconds = (performance.now() - start) / 1000;
    const peak = await tabPeak(site.browser);
    await view.getByRole("button", { name: /^Sample payments/ }).click();
    await view.waitFor({ state: "hidden" });
    return { seconds, peak, before, sampled: await tabPeak(site.browser) };
  } finally {
    await site.close();
  }
}

/** @param {string} snapshot @returns {Measurement & {version: string, pairs: number, volume: number, modularity: number}} */
function inNetworkX(snapshot) {
  const args = [fileURLToPath(new URL("lightning.py", import.meta.url)), snapshot];
  const python = process.env.PYTHON ?? "python3";
  return JSON.parse(execFileSync(python, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
}

/** @param {string} snapshot */
async function compare(snapshot) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await onThePage(snapshot));
  const { seconds } = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
  const [ours, theirs] = [await studyLightning(readFileSync(snapshot)), inNetworkX(snapshot)];
  if (ours.pairs !== theirs.pairs || Math.abs(ours.volume / theirs.volume - 1) > 1e-9)
    throw new Error(`the graphs differ: ${ours.pairs} pairs of volume ${ours.volume}, and ${JSON.stringify(theirs)}`);
  /** @param {number[]} sizes */
  const most = (sizes) => `${Math.round(Math.max(...sizes) / 1e6)} MB`;
  console.log(`| ${ours.pairs.toLocaleString("en")} pairs of users | Time | Ratio | Peak memory | Modularity |
| --- | ---: | ---: | ---: | ---: |
| The page before the file is chosen | | | ${most(runs.map(({ before }) => before))} | |
| The whole study on the page (median time of ${RUNS}) | ${seconds.toFixed(2)} s | 1 | ${most(runs.map(({ peak }) => peak))} | ${ours.modularity.toFixed(4)} |
| And then a sample from it | | | ${most(runs.map(({ sampled }) => sampled))} | |
| NetworkX ${theirs.version}, Louvain alone | ${theirs.seconds.toFixed(2)} s | ${(theirs.seconds / seconds).toFixed(1)} | ${most([theirs.peak])} | ${theirs.modularity.toFixed(4)} |`);
}

if (process.argv[2]) await compare(process.argv[2]);
else {
  console.error("Usage: node bench/lightning.mjs SNAPSHOT");
  process.exitCode = 2;
}
