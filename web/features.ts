// Every feature, in the order of its buttons and tabs.
import { features as authoring } from "./author/features.js";
import { features as exercises } from "./exercise/features.js";
import { features as importing } from "./import/features.js";
import type { Features } from "./kit/feature.js";
import { features as live } from "./live/features.js";
import { features as sharing } from "./share/features.js";
import { features as statement } from "./statement/features.js";
import { features as study } from "./study/features.js";
import { features as teaching } from "./teach/features.js";

const all = [statement, teaching, authoring, exercises, importing, study, live, sharing];

/** The lists are joined, and each other place has one feature that fills it. */
export const features = {
  ...all.reduce((places, own) => Object.assign(places, own), {} as Features),
  actions: all.flatMap(({ actions }) => actions ?? []),
  tabs: all.flatMap(({ tabs }) => tabs ?? []),
  views: all.flatMap(({ views }) => views ?? []),
};
