/** From an embedded frame to its parent, with `height` in CSS pixels. */
export const HEIGHT = "doublestar:height";
/** From an embedded frame to its parent, with the fields of the element's event `check`. */
export const CHECK = "doublestar:check";
/** From the parent: asks for the height again. */
export const MEASURE = "doublestar:measure";
