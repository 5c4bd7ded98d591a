// One Chromium and one loopback server for a test file.
import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { CHROMIUM } from "../../scripts/browsers.mjs";
import { staticFiles } from "../../scripts/serve.mjs";
import { root } from "../../scripts/shell.mjs";

export const WINDOW = { width: 1360, height: 860 };
/** How long a test waits for anything. */
export const PATIENCE_MS = 60_000;

export async function serve(handler = staticFiles(root)) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}/`, close };
}

const UNWANTED_FEATURES = [
  // These start a renderer for each window's address bar, which costs as much as a short test.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup",
  // Playwright's own choices, since only the last such flag counts.
  "AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect,DestroyProfileOnBrowserClose,PaintHolding",
  "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,ThirdPartyStoragePartitioning",
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch",
];

export const CHROMIUM_FLAGS = [
  "--disable-quic",
  "--process-per-site",
  `--disable-features=${UNWANTED_FEATURES.join()}`,
];

export function launch() {
  return chromium.launch({ executablePath: CHROMIUM.find(), args: CHROMIUM_FLAGS });
}

/** Call `close` in an `after` hook. `open` takes Playwright's context options. */
export async function startSite() {
  const [server, browser] = await Promise.all([serve(), launch()]);
  return {
    url: server.url,
    browser,
    async open(path = "", options = {}) {
      const page = await browser.newPage({ viewport: WINDOW, ...options });
      page.setDefaultTimeout(PATIENCE_MS);
      await page.goto(server.url + path);
      await ready(page);
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export function ready(page) {
  return page.waitForSelector("doublestar-playground[state=ready]");
}
