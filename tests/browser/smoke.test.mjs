// The main path through the page, in each browser that is installed. With EVERY_BROWSER set, a missing one fails.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { fromLink, solve, toLink } from "../../pkg/node.js";
import { adviceFor, BROWSERS } from "../../scripts/browsers.mjs";
import { PATIENCE_MS, serve } from "../support/browser.mjs";
import { startDriver } from "../support/drivers.mjs";
import { groupedPayments } from "../support/playground.mjs";
import { scratch } from "../support/scratch.mjs";

/** All that this file knows of the page's markup: a selector and, where needed, a pattern for the name. */
const PARTS = {
  element: ["doublestar-playground"],
  picture: ["canvas"],
  play: ["button", "^Play$"],
  pause: ["button", "^Pause$"],
  upload: ["button", "^Upload"],
  file: ["input[type=file]"],
  confirm: ["button", "^Use these"],
  share: ["button", "^Share"],
  export: ["button", "^Export"],
  planFile: ["button", "^Plan JSON"],
  pictureFile: ["button", "^PNG"],
  offlineFile: ["button", "^Offline HTML"],
};

/** Runs in the page: the elements that fit, through shadow roots. */
function findAll(selector, name = "") {
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((found) => [found, ...(found.shadowRoot ? within(found.shadowRoot) : [])]);
  const nameOf = (found) => found.getAttribute("aria-label") ?? found.textContent.trim();
  return within(document).filter((found) => found.matches(selector) && new RegExp(name).test(nameOf(found)));
}

/** A function for the page, which hands `use` the enabled elements that fit one of the PARTS. */
function onPart(part, use) {
  const [selector, name] = PARTS[part];
  return new Function(
    `return (${use})((${findAll})(...${JSON.stringify([`${selector}:not(:disabled)`, name ?? ""])}))`,
  );
}

/** Asks until the answer is truthy, and returns it. */
async function until(what, ask) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(100)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** What a user does, on any driver. */
function userOf(driver, downloads) {
  const onElement = (use) => driver.evaluate(onPart("element", `([element]) => (${use})(element)`));
  async function first(part) {
    await until(`"${part}" to appear`, () => driver.evaluate(onPart(part, (all) => all.length)));
    return onPart(part, (all) => all[0]);
  }
  const user = {
    onElement,
    /** Waits for a plan of so many payments, or of any number, and gives it with its scenario and step. */
    shown: (payments) =>
      until("a plan", async () => {
        // As text, since drivers differ in how they carry objects.
        const { state, error, ...shown } = JSON.parse(
          await onElement(({ state, error, plan, scenario, step }) =>
            JSON.stringify(state === "ready" ? { state, plan, scenario, step } : { error }),
          ),
        );
        assert.equal(error, undefined);
        return state === "ready" && (!payments || shown.plan.accepted.length === payments) && shown;
      }),
    async open(url) {
      // Or an address that differs only after the # would not load the page anew.
      await driver.goto("about:blank");
      await driver.goto(url);
      return user.shown();
    },
    pauseAt: (step) => onElement(`(element) => element.pause() || element.seek(${step})`),
    press: async (part) => driver.click(await first(part)),
    choose: async (path) => driver.chooseFile(await first("file"), path),
    picture: () => driver.evaluate(onPart("picture", (all) => all.map((canvas) => canvas.toDataURL()).join())),
    /** Presses a button, and gives the path of the download once it holds its last bytes. */
    async download(part, extension, lastBytes) {
      await user.press(part);
      // A browser may put an empty file there first, and take it away again.
      const textOf = (path) => readFile(path, "latin1").catch(() => "");
      return until(`a ${extension} file`, async () => {
        const name = readdirSync(downloads).find((name) => name.endsWith(extension));
        const path = name && join(downloads, name);
        return path && lastBytes.test((await textOf(path)).slice(-20)) && path;
      });
    },
  };
  return user;
}

const asJson = (value) => JSON.parse(JSON.stringify(value));

/** To the last digit. Bounds are left out: the page runs every method, which may prove more. */
async function assertSolvedAsInNode({ plan, scenario }) {
  const { cost, channels, accepted } = asJson(await solve(scenario));
  assert.deepEqual([plan.cost, plan.channels, plan.accepted], [cost, channels, accepted]);
}

const transactions = groupedPayments(40);
const rows = transactions.map(({ from, to, amount }) => `${from},${to},${amount}`);
const PAYMENTS_FILE = join(scratch({ "payments.csv": ["from,to,amount", ...rows].join("\n") }), "payments.csv");
const LINKED = { title: "Zoë’s shop", method: "paper", transactions };

const server = await serve();
after(() => server.close());

for (const browser of BROWSERS) {
  const skip = !browser.find() && !process.env.EVERY_BROWSER && adviceFor(browser);
  describe(`in ${browser.name}`, { skip }, () => {
    let driver;
    let user;
    before(async () => {
      assert.ok(browser.find(), adviceFor(browser));
      const downloads = scratch();
      driver = await startDriver(browser, downloads);
      user = userOf(driver, downloads);
    });
    after(() => driver?.close());

    async function openLinked() {
      const shown = await user.open(`${server.url}#${await toLink(LINKED)}`);
      await user.pauseAt(0);
      return shown;
    }

    test("the page opens playing, on the plan that Node finds", async () => {
      const shown = await user.open(server.url);
      await until("playback", () => user.onElement(({ step }) => step > 0));
      await user.press("pause");
      assert.equal(await user.onElement(({ playing }) => playing), false);
      await assertSolvedAsInNode(shown);
    });

    test("a link from Node opens, and Play steps through it and redraws the picture", async () => {
      const shown = await openLinked();
      assert.deepEqual([shown.scenario.title, shown.scenario.transactions], [LINKED.title, transactions]);
      await assertSolvedAsInNode(shown);
      await user.press("play");
      await until("playback", () => user.onElement(({ step }) => step > 0));
      const first = await user.picture();
      await until("another picture", async () => (await user.picture()) !== first);
    });

    test("an uploaded file is planned as in Node, and the address then opens it again", async () => {
      await user.open(`${server.url}#${await toLink({ transactions: [] })}`);
      await user.press("upload");
      await user.choose(PAYMENTS_FILE);
      await user.press("confirm");
      const shown = await user.shown(transactions.length);
      assert.deepEqual(shown.scenario.transactions, transactions);
      await assertSolvedAsInNode(shown);

      await user.pauseAt(7);
      const link = await user.onElement((element) => element.shareLink());
      await until("the address to follow", async () => (await driver.evaluate(() => location.href)) === link);
      assert.deepEqual((await fromLink(link)).transactions, transactions);
      const { plan, step } = await user.open(link);
      assert.deepEqual([plan, step], [shown.plan, 7]);
    });

    test("the plan, the picture and the offline copy are exported, and the copy opens", async () => {
      const { plan } = await openLinked();
      await user.press("share");
      await user.press("export");
      const exported = JSON.parse(readFileSync(await user.download("planFile", ".json", /\n}\s*$/), "utf8"));
      assert.deepEqual([exported.cost, exported.channels], [plan.cost, plan.channels]);
      const png = readFileSync(await user.download("pictureFile", ".png", /IEND/));
      assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [1920, 1200]);
      const copy = await user.download("offlineFile", ".html", /<\/html>/);
      assert.deepEqual((await user.open(pathToFileURL(copy).href)).plan, plan);
    });
  });
}
