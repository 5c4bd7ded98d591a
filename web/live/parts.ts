// The parts of a live run that are seen at once, so that they arrive together.
export { panel as caption } from "./caption.js";
export { panel as picture } from "./picture.js";
export { panel as sidebar } from "./sidebar.js";
export { panel as timeline } from "./timeline.js";
