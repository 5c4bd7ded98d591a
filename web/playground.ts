import { PlaygroundElement } from "./element/playground-element.js";
import { define } from "./ui/define.js";

define("doublestar-playground", PlaygroundElement);
