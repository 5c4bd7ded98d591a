import type { Shown, Store } from "../state/store.js";
import { transactionAt } from "../ui/transactions.js";
import type { PlaygroundEventMap, StepDetail } from "./public.js";

function stepDetail({ shown, playback: { step } }: Store): StepDetail {
  if (!shown || step === 0) return { step, payment: undefined };
  const index = step - 1;
  const accepted = shown.accepted[index] === 1;
  return { step, payment: { ...transactionAt(shown.prepared.traffic, index), accepted } };
}

/** Returns a function that fires the element's events for whatever has changed since it last ran. */
export function announcer(element: HTMLElement, store: Store): () => void {
  const told: { state?: string | null; error?: string; shown?: Shown; step: number; playing: boolean } = {
    step: 0,
    playing: false,
  };
  const fire = <K extends keyof PlaygroundEventMap>(name: K, detail?: PlaygroundEventMap[K]["detail"]) =>
    element.dispatchEvent(new CustomEvent(name, { detail }));
  return () => {
    const before = { ...told };
    const { shown, error, playback } = store;
    const { step, playing } = playback;
    const state = element.getAttribute("state");
    Object.assign(told, { state, error, step, playing }, state === "ready" && { shown });
    if (state === "ready" && shown !== before.shown) fire("ready");
    if (state === "error" && (before.state !== state || before.error !== error))
      fire("error", { message: error ?? "" });
    if (step !== before.step) fire("step", stepDetail(store));
    if (playing !== before.playing) fire(playing ? "play" : "pause");
  };
}
