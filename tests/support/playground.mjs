// Drives the hosted playground and reads what it draws.
import { toLink } from "../../pkg/node.js";
import { PATIENCE_MS, ready } from "./browser.mjs";

/** For a test that needs just any scenario: the default one takes seconds to solve and to check. */
export const SMALL = { generator: { payments: 12 }, effort: 0 };

/** Opens the page, paused, and closes it after the test. Any uncaught error in the page fails the test. */
export async function openPlayground(site, test, scenario, options) {
  const page = await site.open(scenario ? `#${await toLink(scenario)}` : "", options);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  test.after(async () => {
    await page.close();
    if (errors.length > 0) throw errors[0];
  });
  await host(page).evaluate((element) => {
    element.pause();
    element.seek(0);
  });
  await painted(page);
  return page;
}

/** The same, with all of the sidebar in reach. */
export async function openUnfolded(...args) {
  const page = await openPlayground(...args);
  await unfold(page);
  return page;
}

export const host = (page) => page.locator("doublestar-playground");
export const planOf = (page) => host(page).evaluate((element) => element.plan);
export const scenarioOf = (page) => host(page).evaluate((element) => element.scenario);
export const stepOf = (page) => host(page).evaluate((element) => element.step);
export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
/** Presses one of the header's buttons, which may be in its menu or under Share. */
export async function fromHeader(page, name) {
  const [header, isShared] = [page.locator("ds-header"), name === "Embed" || name === "Export"];
  const own = button(header, isShared ? "Share" : name);
  if (!(await own.isVisible())) await button(header, "Menu").click();
  await own.click();
  if (isShared) await button(page.getByRole("group", { name: "Way to share" }), name).click();
}

/** Opens what the first screen keeps folded: the proof and methods, the other networks and all prices. */
async function unfold(page) {
  const sidebar = page.locator("ds-sidebar");
  const folds = [
    sidebar.locator("details:not([open]) > summary", { hasText: "How close" }),
    ...["Other networks", "All prices"].map((name) => button(sidebar, name)),
  ];
  for (const fold of folds) if (await fold.isVisible()) await fold.evaluate((element) => element.click());
  await page.evaluate(() => scrollTo(0, 0));
}

export const numberIn = (text) => Number(text.replaceAll(",", "").match(/[\d.]+/)[0]);

/** Does something that changes the plan, and waits for the new one. */
export async function replanning(page, act) {
  const before = await host(page).evaluateHandle(({ store }) => ({ store, shown: store.shown }));
  await act();
  await page.waitForFunction(({ store, shown }) => store.shown !== shown && store.status === "ready", before);
  await ready(page);
  await painted(page);
}

/** Waits until the picture shows the current plan, at rest. */
export async function painted(page) {
  const stayed = await page.locator("ds-network").evaluate(async (view, patience) => {
    const deadline = performance.now() + patience;
    // A live run or a game draws itself, and not the plan.
    const current = () => (view.frames ? view.projection : view.projection?.shown.record === view.store.played?.record);
    do {
      await new Promise(requestAnimationFrame);
      if (!view.isConnected) return false;
      if (performance.now() < deadline) continue;
      const { clientWidth, clientHeight, frame, isUpdatePending, store } = view;
      const state = { clientWidth, clientHeight, frame, isUpdatePending, current: current() };
      throw new Error(`the picture was not painted: ${JSON.stringify({ ...state, guide: store.layout.guide })}`);
    } while (view.frame !== undefined || view.isUpdatePending || !current());
    return true;
  }, PATIENCE_MS);
  // Going live puts another picture in its place.
  if (!stayed) await painted(page);
}

/** Where a party, or the middle of its channel, is in the window. */
export async function placeOf(page, name, kind = "party") {
  await page.locator("ds-network").scrollIntoViewIfNeeded();
  await painted(page);
  return page.locator("ds-network").evaluate(
    (view, [name, kind]) => {
      const party = view.projection.shown.prepared.traffic.names.indexOf(name);
      const { own, other } = kind === "party" ? {} : view.projection.bars.get(view.projection.spokes[party]);
      const { x, y } = own ? { x: (own.x + other.x) / 2, y: (own.y + other.y) / 2 } : view.projection.points[party];
      const { left, top } = view.getBoundingClientRect();
      return [left + x, top + y];
    },
    [name, kind],
  );
}

/** For each channel, by its lower end: the canvas's pixels along it, as `a` for that end's funds, `b` for the other's, or `?`. */
export async function drawnBars(page) {
  await painted(page);
  return page.locator("ds-network").evaluate((view) => {
    const { bars, palette, shown } = view.projection;
    const canvas = view.shadowRoot.querySelectorAll("canvas")[1];
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const colourAt = (x, y) => {
      const at = 4 * (Math.floor(y * devicePixelRatio) * canvas.width + Math.floor(x * devicePixelRatio));
      return `#${[...data.subarray(at, at + 3)].map((part) => part.toString(16).padStart(2, "0")).join("")}`;
    };
    const strips = [...bars.values()].map(({ channel, own, other }) => {
      const length = Math.round(Math.hypot(own.x - other.x, own.y - other.y));
      const pixels = Array.from({ length }, (_, pixel) => {
        const share = (pixel + 0.5) / length;
        const colour = colourAt(own.x + (other.x - own.x) * share, own.y + (other.y - own.y) * share);
        return { [palette.own]: "a", [palette.other]: "b" }[colour] ?? "?";
      });
      return [shown.prepared.traffic.names[shown.record.network.ends[2 * channel]], pixels.join("")];
    });
    return Object.fromEntries(strips);
  });
}

/**
 * Replays decisions on a plan's channels by plain search, sharing no code with the page.
 * Gives, for each channel's lower end, what that end has gained after each step.
 */
export function gainsByStep(channels, transactions, accepted) {
  const gains = Object.fromEntries(channels.map(({ a }) => [a, [0]]));
  const above = new Map(channels.map(({ a, b }) => [a, b]));
  const isBelow = (party, top) => party === top || (above.has(party) && isBelow(above.get(party), top));
  transactions.forEach(({ from, to, amount }, payment) => {
    for (const [a, history] of Object.entries(gains)) {
      history.push(history.at(-1) + (accepted[payment] ? amount * (isBelow(to, a) - isBelow(from, a)) : 0));
    }
  });
  return gains;
}

/** What some decisions cost on a plan's channels. */
export function costOf({ channels, costs }, transactions, accepted) {
  const ranges = Object.values(gainsByStep(channels, transactions, accepted)).map(
    (sums) => Math.max(...sums) - Math.min(...sums),
  );
  const fees = transactions.map(({ amount }, payment) =>
    accepted[payment] ? 0 : costs.fee_rate * amount + costs.fee_base,
  );
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  return costs.channel * channels.length + costs.capital * sum(ranges) + sum(fees);
}

/** Whole numbers below a limit, the same ones for a seed. */
export function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

/** Payments among three groups of four, with some between the groups. */
export function groupedPayments(count) {
  const below = seeded(7);
  return Array.from({ length: count }, () => {
    const [group, payer] = [below(3), below(4)];
    const other = below(8) === 0 ? (group + 1) % 3 : group;
    return {
      from: `${"abc"[group]}${payer}`,
      to: `${"abc"[other]}${(payer + 1 + below(3)) % 4}`,
      amount: 5 + below(60),
    };
  });
}

export const movesMade = (page) => host(page).evaluate(({ store }) => store.layout.byHand?.length ?? 0);

/** Waits until the reader has made so many moves by hand in the picture. */
export async function moved(page, count) {
  const has = ([{ store }, count]) => (store.layout.byHand?.length ?? 0) === count;
  await page.waitForFunction(has, [await host(page).elementHandle(), count]);
  if (count > 0) await page.locator("ds-by-hand p").waitFor();
}
