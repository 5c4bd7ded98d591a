import type { Plan, Scenario, Task, Transaction } from "../wasm/doublestar.js";
export interface StepDetail {
    /** The number, from 1, of the payment on its way or last settled; 0 before the first. */
    step: number;
    /** That payment, with its decision as shown. */
    payment: (Transaction & {
        accepted: boolean;
    }) | undefined;
}
export interface CheckDetail {
    task: Task;
    /** Of the student's answer. */
    cost: number;
    /** The cost of the best answer found, and whether it is proven that none is cheaper. */
    best: number;
    optimal: boolean;
    /** How far `cost` is above `best`: 0 for an answer as good, and negative for a better one. */
    excess: number;
}
/** None of these bubbles. */
export interface PlaygroundEventMap {
    /** A finished plan is shown: read `plan` and `scenario`. */
    ready: CustomEvent<null>;
    error: CustomEvent<{
        message: string;
    }>;
    step: CustomEvent<StepDetail>;
    play: CustomEvent<null>;
    pause: CustomEvent<null>;
    /** A student has checked an answer to an exercise. */
    check: CustomEvent<CheckDetail>;
}
/** `<doublestar-playground>`. A method called before the element is in view starts it, and acts once it has its plan. */
export interface DoublestarPlayground extends HTMLElement {
    /** Also the attribute `state`. */
    readonly state: "solving" | "ready" | "error";
    /** Why `state` is `error`. */
    readonly error: string | undefined;
    /** Setting it is like `load`, with a failure left to the `error` event. */
    scenario: Scenario | undefined;
    /** The solver's plan for `scenario`, without the decisions in `scenario.flips`. */
    readonly plan: Plan | undefined;
    /** Setting it is like `seek`. */
    step: number;
    readonly playing: boolean;
    play(): void;
    pause(): void;
    /** Jumps to the moment when this many payments are settled. */
    seek(step: number): void;
    /** Reverses the decision on one payment, by its index from 0. */
    flip(payment: number): void;
    /**
     * Opens a scenario, a share link, or the text of a payments or scenario file.
     * Resolves to the plan, or to `undefined` if a later request took its place. A failure rejects.
     */
    load(source: Scenario | string): Promise<Plan | undefined>;
    /** Changes some settings and plans again, at the same step. It settles as `load` does. */
    update(settings: PlaygroundSettings): Promise<Plan | undefined>;
    /** A link to what is shown. */
    shareLink(): Promise<string>;
    addEventListener<K extends keyof PlaygroundEventMap>(type: K, listener: (this: DoublestarPlayground, event: PlaygroundEventMap[K]) => void, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<HTMLElement["addEventListener"]>): void;
}
/** Costs that are left out keep their values. */
export type PlaygroundSettings = Omit<Scenario, "version" | "parties" | "generator" | "transactions">;
declare global {
    interface HTMLElementTagNameMap {
        "doublestar-playground": DoublestarPlayground;
    }
}
