// Installs the package outside the checkout, by both routes, where there is no Rust, and uses every part of it.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { build, createServer } from "vite";
import { solve } from "../../pkg/node.js";
import { staticFiles } from "../../scripts/serve.mjs";
import { findOnPath, root } from "../../scripts/shell.mjs";
import { launch, serve } from "../support/browser.mjs";
import { settled } from "../support/embedding.mjs";
import { outputIn, scratch, writeFiles } from "../support/scratch.mjs";

const scenario = { generator: { payments: 40 } };
const total = (await solve(scenario)).cost.total;

const tools = scratch();
for (const name of ["node", "npm", "git", "sh", "env", "basename", "sed", "uname"])
  symlinkSync(findOnPath(name), join(tools, name));
const env = { PATH: tools, HOME: scratch(), npm_config_update_notifier: "false" };

const ROUTES = {
  "npm pack": () => {
    const folder = scratch();
    outputIn(root, ["npm", "pack", "--pack-destination", folder], env);
    return join(folder, readdirSync(folder)[0]);
  },
  // From the working tree, whose pkg/ may be newer than the committed one.
  "a git URL": () => {
    const folder = scratch();
    const files = outputIn(root, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
    for (const file of [...files, "pkg"].filter((file) => file && existsSync(join(root, file)))) {
      cpSync(join(root, file), join(folder, file), { recursive: true });
    }
    const git = (...words) => outputIn(folder, ["git", "-c", "user.name=test", "-c", "user.email=", ...words], env);
    git("init", "--quiet");
    git("add", ".");
    git("commit", "--quiet", "--message", "Copy the working tree");
    return `git+${pathToFileURL(folder)}`;
  },
};

const ELEMENT = `<doublestar-playground data='${JSON.stringify(scenario)}'></doublestar-playground>`;
const PROJECT = {
  "package.json": '{"type": "module"}',
  "scenario.json": JSON.stringify(scenario),
  "server.ts": `
    import { type Plan, type Scenario, fromLink, solve, toLink } from "doublestar";
    const scenario: Scenario = ${JSON.stringify(scenario)};
    export const plan: Plan = await solve(await fromLink(await toLink(scenario)));
    // @ts-expect-error The types are real ones.
    export const wrong: Scenario = { method: "guess" };`,
  "client.ts": `
    import { solve } from "doublestar";
    import "doublestar/playground";
    const element = document.querySelector("doublestar-playground")!;
    element.addEventListener("step", (event) => event.detail.payment?.amount.toFixed());
    // @ts-expect-error The element's insides are not declared.
    element.store;
    solve(${JSON.stringify(scenario)}).then((plan) => { document.title = String(plan.cost.total); });`,
  "index.html": `<!doctype html><script type="module" src="./client.ts"></script>${ELEMENT}`,
  "plain.html": `<!doctype html><script type="module" src="node_modules/doublestar/pkg/playground.js"></script>${ELEMENT}`,
};

let browser;
before(async () => {
  browser = await launch();
});
after(() => browser.close());

async function hasPlan(page) {
  page.setDefaultTimeout(60_000);
  assert.equal(await (await settled(page)).evaluate(({ error, plan }) => error ?? plan.cost.total), total);
}

async function withPage(folder, path, use) {
  const [server, page] = await Promise.all([serve(staticFiles(folder)), browser.newPage()]);
  try {
    await page.goto(server.url + path);
    await hasPlan(page);
    await use?.(page);
  } finally {
    await page.close();
    server.close();
  }
}

for (const [route, make] of Object.entries(ROUTES)) {
  describe(`installed from ${route}`, () => {
    const project = scratch(PROJECT);
    const tsc = (...words) =>
      outputIn(project, [join(root, "node_modules/.bin/tsc"), "--strict", "--target", "es2022", ...words]);
    before(() => outputIn(project, ["npm", "install", "--offline", "--no-audit", "--no-fund", make()], env));

    test("it brings no other package", () => {
      assert.deepEqual(
        readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith(".")),
        ["doublestar"],
      );
    });

    test("the command line solves", () => {
      const PATH = [join(project, "node_modules/.bin"), tools].join(delimiter);
      const plan = outputIn(project, ["doublestar", "solve", "scenario.json", "--json"], { PATH });
      assert.equal(JSON.parse(plan).cost.total, total);
    });

    test("the typed import compiles without the browser's types, and runs in Node", () => {
      tsc("--module", "nodenext", "--lib", "es2022", "server.ts");
      const program = 'import { plan } from "./server.js"; process.stdout.write(String(plan.cost.total))';
      assert.equal(Number(outputIn(project, ["node", "--input-type=module", "--eval", program], env)), total);
    });

    test("the import and the element work through a bundler, under a sub-path", async () => {
      tsc("--module", "esnext", "--moduleResolution", "bundler", "--noEmit", "client.ts");
      await build({ root: project, base: "./", configFile: false, logLevel: "error" });
      await withPage(project, "dist/", async (page) => {
        await page.waitForFunction(() => document.title);
        assert.equal(Number(await page.title()), total);
      });
    });

    test("the element works from one script tag", () => withPage(project, "plain.html"));

    // Both routes install the same files, so one is enough for the rest.
    if (route !== "npm pack") return;

    test("the element works in Vite's development server", async (t) => {
      const options = { root: project, configFile: false, logLevel: "error", server: { host: "127.0.0.1", port: 0 } };
      const [server, page] = await Promise.all([createServer(options), browser.newPage()]);
      t.after(() => Promise.all([page.close(), server.close()]));
      await server.listen();
      await page.goto(server.resolvedUrls.local[0]);
      await hasPlan(page);
    });

    test("the element works through esbuild, with its files copied as the guide says", async () => {
      const [from, to] = [join(project, "node_modules/doublestar/pkg"), join(project, "out")];
      buildSync({ entryPoints: [join(project, "client.ts")], bundle: true, format: "esm", outdir: to });
      for (const name of readdirSync(from).filter((name) => /\.wasm$|^(worker|offline)\.js$/.test(name))) {
        cpSync(join(from, name), join(to, name));
      }
      writeFiles(to, { "index.html": PROJECT["index.html"].replace("client.ts", "client.js") });
      await withPage(project, "out/");
    });
  });
}
