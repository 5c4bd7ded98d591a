// Starts Chromium, Firefox or WebKit behind one interface. Playwright drives only its own builds of the last two.
//
// A driver has `goto(url)`, `evaluate(action)`, `click(find)`, `chooseFile(find, path)` and `close()`.
// `action` and `find` run in the page, and `find` returns an element. Downloads go to `folder`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import puppeteer from "puppeteer-core";
import { WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { CHROMIUM, FIREFOX, WEBKIT } from "../../scripts/browsers.mjs";
import { findOnPath } from "../../scripts/shell.mjs";
import { CHROMIUM_FLAGS, PATIENCE_MS, WINDOW } from "./browser.mjs";

export function startDriver(browser, folder) {
  const start = new Map([
    [CHROMIUM, startChromium],
    [FIREFOX, startFirefox],
    [WEBKIT, startWebKit],
  ]).get(browser);
  return start(browser.find(), folder);
}

function startChromium(executablePath, folder) {
  return withPuppeteer({
    executablePath,
    // The sandbox refuses to run as root. Playwright goes without it too.
    args: [...CHROMIUM_FLAGS, "--no-sandbox"],
    downloadBehavior: { policy: "allow", downloadPath: folder },
  });
}

function startFirefox(executablePath, folder) {
  return withPuppeteer({
    browser: "firefox",
    executablePath,
    env: { ...process.env, HOME: folder },
    extraPrefsFirefox: { "browser.download.dir": folder, "browser.download.folderList": 2 },
  });
}

async function withPuppeteer(options) {
  const browser = await puppeteer.launch({ defaultViewport: WINDOW, timeout: PATIENCE_MS, ...options });
  const page = await browser.newPage().catch(async (error) => {
    await browser.close();
    throw error;
  });
  page.setDefaultTimeout(PATIENCE_MS);
  return {
    goto: (url) => page.goto(url),
    evaluate: (action) => page.evaluate(action),
    click: async (find) => (await page.evaluateHandle(find)).click(),
    chooseFile: async (find, path) => (await page.evaluateHandle(find)).uploadFile(path),
    close: () => browser.close(),
  };
}

/** An X server on a free display. */
async function startScreen() {
  const size = `${WINDOW.width + 100}x${WINDOW.height + 100}x24`;
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", size], { stdio: ["ignore", "pipe", "ignore"] });
  process.on("exit", () => server.kill());
  const ended = once(server, "exit");
  const [number] = await Promise.race([once(server.stdout, "data"), ended]);
  if (!Buffer.isBuffer(number)) throw new Error("Xvfb did not start");
  return { display: `:${String(number).trim()}`, close: () => server.kill() && ended };
}

async function startWebKit(binary, folder) {
  const [port, screen] = [await findFreePort("127.0.0.1"), await startScreen()];
  const service = new DriverService(findOnPath("WebKitWebDriver"), {
    hostname: "127.0.0.1",
    port,
    args: [`--port=${port}`, "--host=127.0.0.1"],
    env: {
      PATH: process.env.PATH,
      DISPLAY: screen.display,
      // Where downloads go.
      HOME: folder,
      // Or GTK starts a message bus, which outlives it.
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      NO_AT_BRIDGE: "1",
      // Without a GPU, compositing takes far longer than painting.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  const executor = new Executor(service.start(PATIENCE_MS).then((url) => new HttpClient(url)));
  const capabilities = {
    "webkitgtk:browserOptions": { binary, args: ["--automation", `--geometry=${WINDOW.width}x${WINDOW.height}`] },
    timeouts: { script: PATIENCE_MS, pageLoad: PATIENCE_MS },
  };
  // Selenium calls this on quitting, and also if the session fails to start.
  const stop = () => service.kill().finally(screen.close);
  const session = WebDriver.createSession(executor, capabilities, stop);
  await session.getSession();
  return {
    goto: (url) => session.get(url),
    evaluate: (action) => session.executeScript(action),
    click: async (find) => (await session.executeScript(find)).click(),
    chooseFile: async (find, path) => (await session.executeScript(find)).sendKeys(path),
    close: () => session.quit(),
  };
}
