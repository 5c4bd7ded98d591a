/** From an embedded frame to its parent, with `height` in CSS pixels. */
export const HEIGHT = "doublestar:height";
/** From the parent: asks for the height again. */
export const MEASURE = "doublestar:measure";
