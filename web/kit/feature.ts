// How a feature plugs into the shell. Each feature's `features.ts` is in the first load, so it holds only
// names and `import()` calls; the code behind them is fetched on first use.
import type { TemplateResult } from "lit";
import type { Shown, Store } from "../state/store.js";

/** Usually from `definePanel`. Only `exercise` gets `content`. */
export type Panel = (store: Store, content?: TemplateResult) => TemplateResult;

/** For example `async () => (await import("./thing.js")).panel`. The shell reports a failure. */
export type LazyPanel = () => Promise<Panel>;

/** A button in the header. */
export interface Action {
  /** Hides it when in `layout.hidden`. Ids are public, and unique among parts, actions, tabs and views. */
  id: string;
  label: string;
  /** From `ui/icons.ts`. */
  icon?: TemplateResult;
  /** Where it stands, if not in the header's bar. One that is `shared` is offered by Share, unless that is hidden. */
  place?: "menu" | "shared";
  /** Drawn as the one button that a newcomer should press. */
  primary?: boolean;
  /** Usually imports a module, which calls `store.openDialog`. The shell reports a failure. */
  run(store: Store): Promise<void> | void;
}

/** A tab under the timeline, or a whole view in place of the playground. */
export interface Section {
  id: string;
  label: string;
  load: LazyPanel;
  /** For a tab that only some plans have. */
  suits?(shown: Shown): boolean;
}

/** What was dropped on the playground, or pasted outside its fields. */
export type Received = { files: File[] } | { text: string };

export interface Features {
  actions?: Action[];
  /** Rendered only once there is a plan. Selecting a channel in the picture opens the tab `channels`. */
  tabs?: Section[];
  views?: Section[];
  /** Replace the plain sentence about `store.payment` under the timeline. The shell adds the flip button. */
  explainers?: Record<"tree" | "loops", LazyPanel>;
  /** Stands under a scenario's story, and may answer its question from the plan. */
  answer?: LazyPanel;
  /** Stands above the network while `layout.guide` is set. */
  guide?: LazyPanel;
  /** Takes the summary's place in mode `first-come`. */
  firstCome?: LazyPanel;
  /** Take the places of the plan's in mode `live`. */
  live?: Record<"picture" | "timeline" | "caption" | "sidebar", LazyPanel> & { tabs: Section[] };
  /** Takes the place of picture, playback, sidebar and tabs in mode `game`. */
  game?: LazyPanel;
  /** Takes the place of the playground in mode `editor`. */
  editor?: LazyPanel;
  /** Takes its place in mode `exercise`. Its `content` is the game, if one is on. */
  exercise?: LazyPanel;
  receive?(store: Store, received: Received): Promise<void>;
}
