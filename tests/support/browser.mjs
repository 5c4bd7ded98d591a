// One Chromium and one loopback server for a test file.
import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { staticFiles } from "../../scripts/serve.mjs";
import { root } from "../../scripts/shell.mjs";
import { findChromium } from "../../scripts/toolchain.mjs";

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

export function launch() {
  const args = ["--disable-quic", `--disable-features=${UNWANTED_FEATURES.join()}`];
  return chromium.launch({ executablePath: findChromium(), args });
}

/** Call `close` in an `after` hook. `open` takes Playwright's context options. */
export async function startSite() {
  const [server, browser] = await Promise.all([serve(), launch()]);
  return {
    url: server.url,
    browser,
    async open(path = "", options = {}) {
      const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, ...options });
      page.setDefaultTimeout(60_000);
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
