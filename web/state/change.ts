/**
 * What changed in a store.
 * - `plan`: the scenario, solution, decisions or funding shown
 * - `status`: status, progress, error, or the settings being solved
 * - `time`: the clock, on every frame of playback
 * - `step`: the current payment, a few times a second at most during a rush
 * - `playback`: playing, speed or loop
 * - `selection`: the selected payment, channel or party
 * - `layout`: view, tab, guide, dialog, hidden parts or theme
 */
export type Change = "plan" | "status" | "time" | "step" | "playback" | "selection" | "layout";
