// The browsers that the tests drive, and where they are on this machine.
import { existsSync, readdirSync } from "node:fs";
import { findOnPath } from "./shell.mjs";

/**
 * @typedef {object} Browser
 * @property {string} name
 * @property {string} variable The environment variable that may hold its path.
 * @property {string[]} debianPackages
 * @property {() => string | undefined} find Its path, if it is there with all that it takes to drive it.
 */

/** @param {(string | undefined)[]} paths */
const firstThatExists = (paths) => paths.find((path) => path && existsSync(path));

/** @type {Browser} */
export const CHROMIUM = {
  name: "Chromium",
  variable: "CHROMIUM",
  debianPackages: ["chromium"],
  find: () =>
    firstThatExists([
      process.env.CHROMIUM,
      ...["chromium", "chromium-browser", "google-chrome", "chrome"].map(findOnPath),
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ]),
};

/** @type {Browser} */
export const FIREFOX = {
  name: "Firefox",
  variable: "FIREFOX",
  debianPackages: ["firefox-esr"],
  find: () =>
    firstThatExists([
      process.env.FIREFOX,
      ...["firefox-esr", "firefox"].map(findOnPath),
      "/Applications/Firefox.app/Contents/MacOS/firefox",
    ]),
};

/**
 * WebKitGTK's MiniBrowser, which has no headless mode.
 * @type {Browser}
 */
export const WEBKIT = {
  name: "WebKit",
  variable: "MINIBROWSER",
  debianPackages: ["webkit2gtk-driver", "xvfb"],
  find() {
    if (!findOnPath("WebKitWebDriver") || !findOnPath("Xvfb")) return undefined;
    // Debian has a folder for each architecture, such as x86_64-linux-gnu.
    const architectures = readdirSync("/usr/lib").filter((name) => name.includes("-linux-"));
    const places = ["/usr/libexec", "/usr/lib", ...architectures.map((name) => `/usr/lib/${name}`)].flatMap((folder) =>
      ["webkit2gtk-4.1", "webkit2gtk-4.0", "webkitgtk-6.0"].map((name) => `${folder}/${name}/MiniBrowser`),
    );
    return firstThatExists([process.env.MINIBROWSER, ...places]);
  },
};

export const BROWSERS = [CHROMIUM, FIREFOX, WEBKIT];

/** @param {Browser} browser */
export function adviceFor({ name, variable, debianPackages }) {
  return `${name} is missing. Set ${variable} to its path, or run: sudo apt-get install ${debianPackages.join(" ")}`;
}
