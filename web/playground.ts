import { PlaygroundElement } from "./element/playground-element.js";
import { define } from "./ui/define.js";

export type {
  CheckDetail,
  DoublestarPlayground,
  PlaygroundEventMap,
  PlaygroundSettings,
  StepDetail,
} from "./element/public.js";

define("doublestar-playground", PlaygroundElement);
