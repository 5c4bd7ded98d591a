// The part of a link that says what to show. Its fields are frozen; docs/links.md lists them.
import { run } from "../engine/engine.js";
import { features } from "../features.js";
import type { Layout, LoadOptions, Loop, Selection, Store } from "../state/store.js";
import { prefersReducedMotion } from "../ui/motion.js";
import type { Linked, Prepared } from "../wasm/doublestar.js";

export interface View {
  step?: number;
  play?: 1;
  speed?: number;
  loop?: Loop;
  payment?: number;
  channel?: number;
  party?: number;
  tab?: string;
  view?: string;
  guide?: string;
}

/** A scenario, and how to show it. */
export interface Opened {
  prepared: Prepared;
  options: LoadOptions;
  speed?: number;
}

/** As much of a store as a view tells of. */
interface Viewed {
  playback: { step?: number; playing?: boolean; speed?: number; loop?: Loop };
  selection?: Selection;
  layout?: Partial<Layout>;
  shown?: { prepared: Prepared };
}

const FIRST_VIEW = "playground";
const KINDS = ["payment", "channel", "party"] as const;

/** Where there turns out to be no statement, the tabs fall back on the payments. */
function firstTab(prepared?: Prepared): string {
  return prepared?.traffic.fee || prepared?.settings.costs?.interest !== undefined ? "statement" : "payments";
}

/** Defaults are left out, to keep links short. */
export function viewOf({ playback: { step, playing, speed, loop }, selection, layout = {}, shown }: Viewed): View {
  return {
    step,
    ...(playing && { play: 1 }),
    ...(speed !== 1 && { speed }),
    ...(loop && { loop }),
    ...(selection && { [selection.kind]: selection.index }),
    ...(layout.tab !== firstTab(shown?.prepared) && { tab: layout.tab }),
    ...(layout.view !== FIRST_VIEW && { view: layout.view }),
    guide: layout.guide,
  };
}

/** The view as `show` leaves it, before anything has moved. */
export function firstView({ prepared, speed, options }: Opened): View {
  return viewOf({
    ...options,
    shown: { prepared },
    playback: { ...options, speed, playing: options.playing && !prefersReducedMotion() },
  });
}

const isWhole = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

/** A view only points at things, so whatever this release or scenario does not have is passed over. */
export function opened({ prepared, view }: Linked): Opened {
  const { step, play, speed, loop, tab, guide } = view;
  const { names, amount } = prepared.traffic;
  const kind = KINDS.find((kind) => isWhole(view[kind]) && view[kind] < (kind === "payment" ? amount : names).length);
  const playing = play === 1 || (step === undefined && kind !== "payment");
  return {
    prepared,
    speed: typeof speed === "number" && speed > 0 && speed < Infinity ? speed : 1,
    options: {
      step: kind === "payment" ? (view.payment as number) + 1 : isWhole(step) ? step : 0,
      playing,
      loop: Array.isArray(loop) && isWhole(loop[0]) && isWhole(loop[1]) ? [loop[0], loop[1]] : undefined,
      selection: kind && { kind, index: view[kind] as number },
      layout: {
        tab: typeof tab === "string" ? tab : firstTab(prepared),
        view: features.views.find(({ id }) => id === view.view)?.id ?? FIRST_VIEW,
        guide: typeof guide === "string" ? guide : undefined,
      },
    },
  };
}

export async function openLink(link: string, signal?: AbortSignal): Promise<Opened> {
  return opened(await run("openLink", [link], { signal }));
}

/** Like `store.load`. */
export function show(store: Store, { prepared, options, speed }: Opened): Promise<boolean> {
  if (speed !== undefined) store.playback.setSpeed(speed);
  const { selection, playing, step } = options;
  // Selecting a payment pauses on it, so it gives way to playing and to another step.
  const overruled = selection?.kind === "payment" && (playing || selection.index + 1 !== step);
  return store.load(prepared, overruled ? { ...options, selection: undefined } : options);
}
