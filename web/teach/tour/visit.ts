// Entering and leaving the tour. The reader's own scenario waits for them meanwhile.
import { run } from "../../engine/engine.js";
import type { Store } from "../../state/store.js";
import { withSettings } from "../../state/workspace.js";
import type { Packed } from "../../wasm/doublestar.js";
import { rejectingPays, runsDry, starSuffices } from "./basics.js";
import type { Lesson, Stop, Telling } from "./lesson.js";
import { clusters, price, rounding } from "./paper.js";

export const LESSONS = [runsDry, rejectingPays, starSuffices, rounding, clusters, price];

export interface Told extends Telling {
  packed: Packed;
}

const waysBack = new WeakMap<Store, () => void>();
const entering = new WeakSet<Store>();
const tellings = new Map<Lesson, Told>();

export function lessonOf(packed: Packed | undefined): Lesson | undefined {
  return LESSONS.find(({ scenario }) => scenario.title === packed?.settings.title);
}

export function toldAlready(lesson: Lesson): Told | undefined {
  return tellings.get(lesson);
}

/** Solves a lesson apart from the playground, so that its text stays true whatever the reader changes there. */
export async function tell(lesson: Lesson): Promise<Told> {
  const known = tellings.get(lesson);
  if (known) return known;
  const packed = await run("pack", [lesson.scenario]);
  const told = { packed, ...(await lesson.tell(packed, await run("solve", [packed, true]))) };
  tellings.set(lesson, told);
  return told;
}

export async function openLesson(store: Store, lesson = LESSONS[0]): Promise<void> {
  const { packed } = await tell(lesson);
  if (store.layout.guide === undefined || !lessonOf(store.shown?.packed)) {
    if (!entering.has(store)) keepWayBack(store);
    entering.add(store);
  }
  store.playback.setSpeed(1);
  await store.load(packed, { ...lesson.start, layout: { view: "playground", tab: "payments", guide: lesson.id } });
  entering.delete(store);
}

function keepWayBack(store: Store): void {
  const { shown, wanted, status, selection, layout } = store;
  const { step, playing, speed, loop } = store.playback;
  if (!wanted) return;
  waysBack.set(store, () => {
    const { playback } = store;
    const back = { guide: undefined, tab: layout.tab };
    playback.setSpeed(speed);
    if (!shown || status === "solving") return void store.load(wanted, { notes: shown?.notes, playing, layout: back });
    store.select(undefined);
    store.restore(shown);
    store.arrange(back);
    playback.pause();
    playback.setLoop(loop);
    playback.seek(step);
    store.select(selection);
    if (playing) playback.play();
  });
}

/** Someone who came by a lesson's link has nothing to go back to, and keeps its scenario. */
export function leaveTour(store: Store): void {
  const back = waysBack.get(store);
  waysBack.delete(store);
  if (back) back();
  else store.arrange({ guide: undefined });
}

/** Whether the scenario is the lesson's as one of its stops shows it. */
export function showsStop({ settings, traffic }: Packed, told: Told, stop?: Stop): boolean {
  const wanted = withSettings(told.packed, stop?.settings ?? {});
  const sorted = (object: object): string => JSON.stringify(Object.entries(object).sort());
  return (
    traffic.amount.length === wanted.traffic.amount.length &&
    sorted(settings) === sorted(wanted.settings) &&
    sorted(traffic) === sorted(wanted.traffic)
  );
}

export async function goToStop(store: Store, told: Told, stop: Stop): Promise<void> {
  const selection = stop.payment === undefined ? undefined : ({ kind: "payment", index: stop.payment } as const);
  if (store.wanted && showsStop(store.wanted, told, stop)) return store.select(selection);
  await store.load(withSettings(told.packed, stop.settings ?? {}), { selection, step: store.playback.step });
}
