// Finds text that a reader could not read whole, in the page and in the picture.
import { painted } from "./playground.mjs";
import { importSource } from "./source.mjs";

const { SANS } = await importSource("ui/palette.ts");

/** Runs in the page. What a box can scroll to counts as readable. */
function faultsInPage() {
  const faults = [];
  const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
  function isCut(box, element) {
    for (let around = element; around; around = parentOf(around)) {
      const { overflowX, overflowY } = getComputedStyle(around);
      if (overflowX === "visible") continue;
      if (/auto|scroll/.test(overflowX + overflowY)) return false;
      const { left, right, top, bottom } = around.getBoundingClientRect();
      if (box.left < left - 1 || box.right > right + 1 || box.top < top - 3 || box.bottom > bottom + 3) return true;
    }
    return box.left < -1 || box.right > document.documentElement.clientWidth + 1;
  }
  function check(text, element) {
    const range = document.createRange();
    range.selectNodeContents(text);
    const [box, said] = [range.getBoundingClientRect(), text.data.trim().replace(/\s+/g, " ")];
    if (box.width === 0) return;
    if (isCut(box, element)) faults.push(`cut: ${said}`);
    const button = element.closest("button")?.getBoundingClientRect();
    if (button && (box.left < button.left - 1 || box.right > button.right + 1)) faults.push(`spills: ${said}`);
    if (/\de-\d\d/.test(said)) faults.push(`dust: ${said}`);
    if (range.getClientRects().length < 2) return;
    for (const { 0: word, index } of text.data.matchAll(/[\p{L}\d]{2,}/gu)) {
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      if (new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size > 1)
        faults.push(`broken: ${word}`);
    }
  }
  function visit(root) {
    for (const node of root.childNodes) {
      if (node instanceof Text && node.data.trim()) check(node, root.host ?? root);
      if (!(node instanceof Element) || node.matches("style, title, select, textarea")) continue;
      const { display, clipPath, visibility } = getComputedStyle(node);
      // What is clipped to nothing is there for screen readers.
      if (display === "none" || clipPath !== "none" || visibility === "hidden") continue;
      visit(node.shadowRoot ?? node);
      if (node.shadowRoot?.querySelector("slot")) visit(node);
    }
  }
  visit(document.body);
  return faults;
}

/** Runs in the page, on the picture, at each of some steps. */
function faultsInPicture(view, [steps, family]) {
  const { scene } = view.display;
  const { options, shown } = scene.projection;
  const faults = [];
  const ruler = document.createElement("canvas").getContext("2d");
  const written = (shapes) => shapes.filter(({ kind }) => kind === "text");
  const boxOf = ({ text, x, y, size, bold, angle = 0 }) => {
    ruler.font = `${bold ? 600 : 400} ${size}px ${family}`;
    const half = ruler.measureText(text).width / 2;
    const [across, down] = [Math.abs(half * Math.cos(angle)), Math.max(Math.abs(half * Math.sin(angle)), size * 0.4)];
    return { text, left: x - across, right: x + across, top: y - down, bottom: y + down };
  };
  const hasLongNames = shown.prepared.traffic.names.some((name) => name.length > 14);
  for (const time of steps) {
    const moving = written(scene.moving(view.planFrame(shown, time))).map(boxOf);
    for (const { text, left, right, top, bottom } of [...written(scene.still).map(boxOf), ...moving]) {
      if (left < 0 || top < 0 || right > options.width || bottom > options.height)
        faults.push(`outside the picture: ${text}`);
      if (text.endsWith("…") || (text.includes("…") && !hasLongNames)) faults.push(`shortened: ${text}`);
    }
    const amounts = moving.filter(({ text }) => /^\d/.test(text));
    for (const [at, a] of amounts.entries())
      for (const b of amounts.slice(0, at))
        if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          faults.push(`${a.text} covers ${b.text}`);
  }
  return faults;
}

/** Every fault of the page as it stands, at each width. */
export async function illegible(page, widths, steps = [0]) {
  const faults = new Set();
  for (const width of widths) {
    await page.setViewportSize({ width, height: 740 });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const picture = page.locator("ds-network").first();
    const drawn = (await page.locator("ds-network").count()) === 1;
    if (drawn) await painted(page);
    const found = [
      ...(await page.evaluate(faultsInPage)),
      ...(drawn ? await picture.evaluate(faultsInPicture, [steps, SANS]) : []),
    ];
    for (const fault of found) faults.add(`${width}px, ${fault}`);
  }
  return [...faults];
}
