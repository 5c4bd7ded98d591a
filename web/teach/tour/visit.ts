// Entering and leaving the tour. The reader's own scenario waits for them meanwhile.
import { WayBack } from "../../kit/way-back.js";
import type { Store } from "../../state/store.js";
import type { Prepared } from "../../wasm/doublestar.js";
import type { Lesson } from "./lesson.js";
import { clusters } from "./lessons/clusters.js";
import { dry } from "./lessons/dry.js";
import { future } from "./lessons/future.js";
import { game } from "./lessons/game.js";
import { hubs } from "./lessons/hubs.js";
import { loops } from "./lessons/loops.js";
import { parts } from "./lessons/parts.js";
import { price } from "./lessons/price.js";
import { reject } from "./lessons/reject.js";
import { reserves } from "./lessons/reserves.js";
import { rounding } from "./lessons/rounding.js";
import { route } from "./lessons/route.js";
import { star } from "./lessons/star.js";

export const CHAPTERS = [
  { name: "Payment channels", lessons: [dry, route, reject, hubs, loops, game] },
  { name: "The paper’s algorithm", lessons: [star, parts, rounding, reserves, price, clusters, future] },
];
export const LESSONS = CHAPTERS.flatMap(({ lessons }) => lessons);

const wayBack = new WayBack();

export function lessonOf(prepared: Prepared | undefined): Lesson | undefined {
  return LESSONS.find(({ scenario }) => scenario.title === prepared?.settings.title);
}

export async function openLesson(store: Store, lesson = LESSONS[0]): Promise<void> {
  const { id, scenario, basis, start, tab = "payments" } = lesson;
  try {
    const whole = { version: 1, ...(await basis?.()), ...scenario };
    if (!lessonOf(store.wanted)) wayBack.keep(store);
    store.playback.setSpeed(1);
    await store.load(whole, { ...start, layout: { ...start.layout, view: "playground", tab, guide: id } });
  } catch (error) {
    store.fail(error);
  }
}

/** Someone who came by a lesson's link has nothing to go back to, and keeps its scenario. */
export function leaveTour(store: Store): void {
  wayBack.take(store);
  store.arrange({ guide: undefined, pins: undefined });
}
