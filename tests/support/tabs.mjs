// Opens a test file's pages as tabs of one renderer, which then compiles the scripts and the wasm only once.
import { PATIENCE_MS, WINDOW } from "./browser.mjs";

/**
 * Gives a function like `browser.newPage`. `home` is any page of the origin that the tabs will show, and `pkg` the
 * address of pkg/. Each tab starts with no storage, cookies or permissions.
 */
export async function tabsOf(browser, home, pkg) {
  const context = await browser.newContext({ viewport: WINDOW });
  // This tab keeps the renderer alive, and V8 reuses the machine code of a wasm module that someone still holds.
  const keeper = await context.newPage();
  await keeper.goto(home);
  await keeper.evaluate(async (pkg) => {
    const compile = async (name) => WebAssembly.compile(await (await fetch(pkg + name)).arrayBuffer());
    globalThis.kept = await Promise.all(["core.wasm", "analysis.wasm", "loops.wasm", "doublestar.wasm"].map(compile));
  }, pkg);

  async function newTab({ viewport, ...media }) {
    await Promise.all([
      keeper.evaluate(() => localStorage.clear()),
      context.clearCookies(),
      context.clearPermissions(),
    ]);
    const page = await context.newPage();
    await Promise.all([viewport && page.setViewportSize(viewport), page.emulateMedia(media)]);
    return page;
  }

  return async (options = {}) => {
    // A touch screen or a pixel density is a whole context's.
    const fitsTab = Object.keys(options).every((name) => ["viewport", "colorScheme", "reducedMotion"].includes(name));
    const page = await (fitsTab ? newTab(options) : browser.newPage({ viewport: WINDOW, ...options }));
    page.setDefaultTimeout(PATIENCE_MS);
    return page;
  };
}
