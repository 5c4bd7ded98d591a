import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { fromHeader, openPlayground, SMALL } from "../support/playground.mjs";
import { site } from "../support/site.mjs";

const LEDGER = `Date,From,To,Amount,Currency
2024-03-04,Ana,Kim,4,EUR
2024-03-01,Ana,Kim,1,EUR
2024-03-02,Kim,Ana,2,EUR
2024-03-03,Lee,Ana,3,EUR
2024-03-05,Kim,<img src=x onerror=alert(1)>,5,USD
`;

const scenario = (page) => page.locator("doublestar-playground").evaluate((element) => element.scenario);
const field = (page, label) => page.locator("ds-import").getByLabel(label, { exact: true });
const says = (page, text) => page.locator("ds-import").getByText(text).first().waitFor();
const button = (page, name) => page.getByRole("button", { name, exact: true });

const open = (t, options) => openPlayground(site, t, SMALL, options);

async function pick(page, name, content) {
  await fromHeader(page, "Upload");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Choose a file").click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

async function type(page, label, text) {
  await field(page, label).fill(text);
  await field(page, label).press("Enter");
}

/** Confirms, and gives the payments that the playground then holds. */
async function confirm(page) {
  await button(page, "Use these payments").click();
  await page.waitForFunction(() => !document.querySelector("doublestar-playground").scenario.generator);
  return (await scenario(page)).transactions.map(({ from, to, amount }) => `${from}>${to} ${amount}`);
}

test("a picked file is previewed and filtered, and replaces the scenario only when confirmed", async (t) => {
  const page = await open(t);
  const first = await scenario(page);
  await pick(page, "ledger.csv", LEDGER);
  await says(page, "4 payments among 3 parties");
  await says(page, 'in order of "Date"');
  await field(page, "Asset").selectOption({ label: "1 in USD" });
  await says(page, "1 payment among 2 parties");
  assert.equal(await page.locator("ds-import img").count(), 0);
  await button(page, "Cancel").click();
  await page.locator("ds-import").waitFor({ state: "detached" });
  assert.deepEqual(await scenario(page), first);

  await pick(page, "ledger.csv", LEDGER);
  await type(page, "Busiest parties", "2");
  await says(page, "3 payments among 2 parties");
  await type(page, "Since", "2024-03-02");
  await says(page, "2 payments among 2 parties");
  await field(page, "Payer").selectOption({ label: "To" });
  assert.deepEqual(await confirm(page), ["Ana>Kim 2", "Kim>Ana 4"]);
});

test("pasted rows that are refused can be mended with the controls", async (t) => {
  const page = await open(t);
  await button(page, "Upload").click();
  await field(page, "Or paste rows").fill("Who;Whom;Amount\na;b;1.234");
  await button(page, "Preview").click();
  await says(page, "No column was recognised as the payer or the payee");
  assert.ok(await button(page, "Use these payments").isDisabled());
  await field(page, "Payer").selectOption({ label: "Who" });
  await field(page, "Payee").selectOption({ label: "Whom" });
  await says(page, 'Line 2: the amount "1.234" is ambiguous');
  await field(page, "Numbers").selectOption({ label: "1.234,5" });
  assert.deepEqual(await confirm(page), ["a>b 1234"]);
});

test("a dropped forwards file opens as a star around the node", async (t) => {
  const page = await open(t);
  const text = readFileSync(join(root, "crate/src/input/tests/fixtures/cln-old.json"), "utf8");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "forwards.json"));
    return transfer;
  }, text);
  await button(page, "Upload").dispatchEvent("drop", { dataTransfer });
  await says(page, "Core Lightning forwards");
  await field(page, "Keep failed payments").check();
  assert.equal((await confirm(page)).length, 4);
  const { topology, centre, unit } = await scenario(page);
  assert.deepEqual([topology, centre, unit], ["star", "This node", "sat"]);
});

test("a plain table becomes a node's forwards, with its fees and times", async (t) => {
  const page = await open(t);
  await pick(page, "forwards.csv", "time,from,to,amount,fee\n1700000000,ch0,ch1,1000.125,1.5\n");
  await says(page, "14 Nov 2023, 22:13");
  await button(page, "Yes").click();
  await says(page, "1.5 sat in fees");
  await confirm(page);
  const { centre, transactions } = await scenario(page);
  assert.deepEqual([centre, transactions[0].fee, transactions[0].time], ["This node", 1.5, 1700000000]);
});

test("the encoding and the direction of a row can be settled in the preview", async (t) => {
  const page = await open(t);
  await pick(page, "debts.csv", Buffer.from("from,to,amount,type\n\xdf,b,1,payment\n\xdf,b,2,charge\n", "latin1"));
  await says(page, "may reverse the row's direction");
  await field(page, "Encoding").selectOption({ label: "Cyrillic" });
  await field(page, "Reversed rows").selectOption({ label: "charge" });
  await says(page, "Reversed 1 row");
  assert.deepEqual(await confirm(page), ["Я>b 1", "b>Я 2"]);
});

test("signed amounts can be read without their signs", async (t) => {
  const page = await open(t);
  await pick(page, "activity.csv", "from,to,amount\na,b,-10\nb,a,4\n");
  await field(page, "Drop the amounts’ signs").check();
  await says(page, "2 payments");
  assert.deepEqual(await confirm(page), ["a>b 10", "b>a 4"]);
});

test("the workbook reader is fetched only for a workbook", async (t) => {
  const page = await open(t);
  const fetches = () =>
    page.evaluate(() => performance.getEntries().filter(({ name }) => /xlsx\.wasm/.test(name)).length);
  await pick(page, "ledger.csv", LEDGER);
  await says(page, "4 payments");
  assert.equal(await fetches(), 0);
  await button(page, "Choose another file").click();
  await page.locator("ds-import input[type=file]").first().setInputFiles(join(root, "tests/node/fixtures/flat.xlsx"));
  await says(page, "3 payments among 4 parties");
  assert.equal(await fetches(), 1);
  await field(page, "Sheet").selectOption({ label: "April" });
  await says(page, 'Line 4: the amount "-2" is negative');
});

test("the dialog fits a phone and has no serious accessibility fault", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: "dark" });
  await pick(page, "ledger.csv", LEDGER);
  await says(page, "4 payments");
  assert.ok(await page.getByRole("dialog").evaluate((dialog) => dialog.scrollWidth <= dialog.clientWidth));
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.locator("ds-import").evaluate((dialog) => globalThis.axe.run(dialog));
  assert.deepEqual(
    violations.filter(({ impact }) => ["serious", "critical"].includes(impact)).map(({ id }) => id),
    [],
  );
});
