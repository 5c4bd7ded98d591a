// From a link's view to what the store shows.

import { run } from "../engine/engine.js";
import { features } from "../features.js";
import { FIRST_VIEW, firstTab, type View, viewOf } from "../link/view.js";
import { modeOf } from "../state/mode.js";
import type { LoadOptions, Store } from "../state/store.js";
import { prefersReducedMotion } from "../ui/motion.js";
import type { Linked, Play, Prepared } from "../wasm/doublestar.js";

/** A scenario, and how to show it. */
export interface Presentation {
  prepared: Prepared;
  options: LoadOptions;
  speed?: number;
}

const KINDS = ["payment", "channel", "party"] as const;
const ROUTINGS = ["split", "single"] as const;

/** The view as `show` leaves it, before anything has moved. */
export function firstView({ prepared, speed, options }: Presentation): View {
  return viewOf({
    ...options,
    shown: { prepared },
    playback: { ...options, speed, playing: options.playing && !prefersReducedMotion() },
  });
}

const isWhole = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

const isObject = (value: unknown): value is object => value?.constructor === Object;

/** What the lists hold is checked when the game is played. */
const isPlay = (value: unknown): value is Play =>
  isObject(value) && [(value as Play).funds, (value as Play).moves].every(Array.isArray);

/** A view only points at things, so whatever this release or scenario does not have is passed over. */
export function presentationOf({ prepared, view }: Linked): Presentation {
  const { step, play, speed, loop, tab, guide, live, routing, game, sweep, peer } = view;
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
      selection: kind && { kind, index: view[kind] as number, ...(kind === "channel" && isWhole(peer) && { peer }) },
      layout: {
        tab: typeof tab === "string" ? tab : firstTab(prepared),
        view: features.views.find(({ id }) => id === view.view)?.id ?? FIRST_VIEW,
        guide: typeof guide === "string" ? guide : undefined,
        mode: modeOf(
          isObject(live) ? live : undefined,
          isPlay(game) ? game : undefined,
          ROUTINGS.find((each) => each === routing),
        ),
        sweep: typeof sweep === "string" ? sweep : undefined,
      },
    },
  };
}

export async function openLink(link: string, signal?: AbortSignal): Promise<Presentation> {
  return presentationOf(await run("openLink", [link], { signal }));
}

/** Like `store.load`. */
export function show(store: Store, { prepared, options, speed }: Presentation): Promise<boolean> {
  if (speed !== undefined) store.playback.setSpeed(speed);
  const { selection, playing, step } = options;
  // Selecting a payment pauses on it, so it gives way to playing and to another step.
  const overruled = selection?.kind === "payment" && (playing || selection.index + 1 !== step);
  return store.load(prepared, overruled ? { ...options, selection: undefined } : options);
}
