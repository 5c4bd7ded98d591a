export type { CheckDetail, DoublestarPlayground, PlaygroundEventMap, PlaygroundSettings, StepDetail, } from "./element/public.js";
