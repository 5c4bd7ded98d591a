// Host pages on one origin that embed the playground from another.
import { staticFiles } from "../../scripts/serve.mjs";
import { root } from "../../scripts/shell.mjs";
import { launch, serve } from "./browser.mjs";
import { tabsOf } from "./tabs.mjs";

export const CSV = "from,to,amount\nAna,Ben,10\nBen,Ana,10\nAna,Ben,80\nBen,Cai,5\nCai,Ana,7\n";

/** The site is under a sub-path and sends its wasm with the wrong type, as careless hosts do. */
function carelessSite(requests) {
  const files = staticFiles(root);
  return (request, response) => {
    requests.push(request.url);
    if (!request.url.startsWith("/some/path/")) return response.writeHead(404).end();
    request.url = request.url.slice("/some/path".length);
    if (request.url.endsWith(".wasm")) {
      const { writeHead } = response;
      response.writeHead = (status) => writeHead.call(response, status, { "content-type": "text/plain" });
    }
    return files(request, response);
  };
}

/** Call `close` in an `after` hook. */
export async function startHost() {
  const [requests, pages] = [[], new Map([["/payments.csv", { body: CSV }]])];
  const hostPages = (request, response) => {
    const page = pages.get(request.url);
    response
      .writeHead(page ? 200 : 404, { "content-type": "text/html; charset=utf-8", ...page?.headers })
      .end(page?.body);
  };
  const [origin, host, browser] = await Promise.all([serve(carelessSite(requests)), serve(hostPages), launch()]);
  const site = `${origin.url}some/path/`;
  const newPage = await tabsOf(browser, `${host.url}payments.csv`, `${site}pkg/`);
  return {
    site,
    browser,
    /** What the site was asked for since the last `open`. */
    requests,
    script: `<script type="module" src="${site}pkg/playground.js"></script>`,
    /** The page's `faults` lists its uncaught errors and what its policy blocked. It closes when the test ends. */
    async open(t, markup, headers = {}) {
      const path = `/post-${pages.size}`;
      pages.set(path, { body: `<!doctype html><link rel="icon" href="/payments.csv"><body>${markup}`, headers });
      requests.length = 0;
      const page = await newPage({ viewport: { width: 1100, height: 800 } });
      t.after(() => page.close());
      page.faults = [];
      page.on("pageerror", (error) => page.faults.push(error.message));
      page.on(
        "console",
        (message) => /Content.Security.Policy/i.test(message.text()) && page.faults.push(message.text()),
      );
      await page.goto(new URL(path, host.url).href);
      return page;
    },
    async close() {
      await browser.close();
      origin.close();
      host.close();
    },
  };
}

/** Waits until an element has a plan or an error, and returns it. */
export function settled(page, selector = "doublestar-playground") {
  return page.waitForSelector(`${selector}:is([state=ready], [state=error])`);
}

export function framesPass(page, count = 3) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}
