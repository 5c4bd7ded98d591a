// What the Experiment view needs of a sweep.
import type { Shown } from "../../state/store.js";
import type { Bounds } from "../../wasm/doublestar.js";

/** What to run. Each sweep reads the settings that it has controls for. */
export interface Design {
  variable: string;
  /** A scenario to use in place of generated traffic. */
  own?: Shown;
  seeds: number;
  paymentsEach: number;
  effort: number;
}

/** What the reader has chosen, and how to change that. The bound changes only what is shown. */
export interface Controls {
  design: Design;
  change(patch: Partial<Design>): void;
  bound: keyof Bounds;
  setBound(bound: keyof Bounds): void;
}

export interface Sweep<Trial = unknown> {
  heading: string;
  lead: string;
  /** How many seeds it starts with. */
  seeds: number;
  /** With their labels. */
  variables(own: Shown | undefined): Record<string, string>;
  /** Whether it can be run on the playground's scenario. */
  takesOwn(variable: string): boolean;
  /** In one order on every machine: a seed's whole curve, then the next's. Each comes with how many there will be. */
  trials(design: Design, signal: AbortSignal): AsyncGenerator<[trial: Trial, count: number]>;
  /** Those beside the choice of the variable, the payments and the seeds. */
  controls?(controls: Controls): unknown;
  summary(design: Design, trials: Trial[]): string;
  results(controls: Controls, trials: Trial[]): unknown;
  /** With all that it takes to run each trial again. */
  csv(design: Design, trials: Trial[]): Blob;
}

export const formatMultiple = (multiple: number): string => (multiple < 1 ? `1/${1 / multiple}` : `${multiple}×`);
