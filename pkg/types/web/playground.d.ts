export type { DoublestarPlayground, PlaygroundEventMap, PlaygroundSettings, StepDetail } from "./element/public.js";
