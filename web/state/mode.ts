// What the playground is doing with its scenario.
import type { BuiltIn, Period, Play, Routing, Task } from "../wasm/doublestar.js";

export interface LiveChoice {
  policy?: BuiltIn;
  period?: Period;
}

/**
 * - `plan`: the plan is shown
 * - `first-come`: the plan's funds are played without foresight, by a `routing`
 * - `live`: a policy's run, which chooses its own funds, is shown in its place
 * - `game`: the reader is the policy, with their funds and moves in `play`. It is played in front of any `live` run
 * - `editor`: the scenario is being built, or its exercise changed
 * - `exercise`: the reader is being asked the scenario's question. Only task `live` has a `play`
 */
export type Mode = { live?: LiveChoice; play?: Play; routing?: Routing } & (
  | { name: "plan" | "editor"; live?: undefined; play?: undefined }
  | { name: "first-come"; routing: Routing; live?: undefined; play?: undefined }
  | { name: "live"; live: LiveChoice; play?: undefined }
  | { name: "game"; play: Play }
  | { name: "exercise"; task: Task; live?: undefined }
);

export const PLAN: Mode = { name: "plan" };
export const EDITOR: Mode = { name: "editor" };
export const NEW_PLAY: Play = { funds: [], moves: [] };

export const firstCome = (routing: Routing = "split"): Mode => ({ name: "first-come", routing });

/** As links and attributes give it. */
export function modeOf(live?: LiveChoice, play?: Play, routing?: Routing): Mode {
  return play ? { name: "game", play, live } : live ? { name: "live", live } : routing ? firstCome(routing) : PLAN;
}

/** The mode that one which is asked for comes to, given the task of the scenario's exercise. Policies need a tree. */
export function settled(mode: Mode, task: Task | undefined, onTree = true): Mode {
  if (mode.name === "editor" || (mode.name === "exercise" && mode.task === task)) return mode;
  if (!task) return mode.name === "exercise" ? PLAN : mode.name === "live" && !onTree ? firstCome() : mode;
  return { name: "exercise", task, play: task === "live" ? (mode.play ?? NEW_PLAY) : undefined };
}
