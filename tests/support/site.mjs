// Importing this serves the checkout and starts Chromium, until the file's tests have ended.
import { after } from "node:test";
import { ready, startSite } from "./browser.mjs";
import { tabsOf } from "./tabs.mjs";

const { url, browser, close } = await startSite();
after(close);
const newPage = await tabsOf(browser, `${url}icon.svg`, `${url}pkg/`);

/** `newPage` and `open` take Playwright's context options. */
export const site = {
  url,
  browser,
  newPage,
  async open(path = "", options = {}) {
    const page = await newPage(options);
    await page.goto(url + path);
    await ready(page);
    return page;
  },
};
