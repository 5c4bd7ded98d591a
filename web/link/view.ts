// The part of a link that says what to show. Its fields are frozen; docs/links.md lists them.
import type { LiveChoice } from "../state/mode.js";
import type { Layout, Loop, Selection } from "../state/store.js";
import type { Network, Play, Prepared, Routing } from "../wasm/doublestar.js";

export interface View {
  step?: number;
  play?: 1;
  speed?: number;
  loop?: Loop;
  payment?: number;
  channel?: number;
  /** The other end of `channel`, where its first does not tell it. */
  peer?: number;
  party?: number;
  tab?: string;
  view?: string;
  guide?: string;
  live?: LiveChoice;
  routing?: Routing;
  game?: Play;
  sweep?: string;
  /** Who handed this in. */
  student?: string;
}

/** As much of a store as a view tells of. */
interface Viewed {
  playback: { step?: number; playing?: boolean; speed?: number; loop?: Loop };
  selection?: Selection;
  layout?: Partial<Layout>;
  shown?: { prepared: Prepared; record?: { network: Network } };
}

export const FIRST_VIEW = "playground";

/** Where there turns out to be no statement, the tabs fall back on the payments. */
export function firstTab(prepared?: Prepared): string {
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
    ...(selection?.kind === "channel" && shown?.record?.network.root === undefined && { peer: selection.peer }),
    ...(layout.tab !== firstTab(shown?.prepared) && { tab: layout.tab }),
    ...(layout.view !== FIRST_VIEW && { view: layout.view }),
    guide: layout.guide,
    live: layout.mode?.live,
    routing: layout.mode?.routing,
    game: layout.mode?.play,
    ...(layout.view !== FIRST_VIEW && { sweep: layout.sweep }),
  };
}
