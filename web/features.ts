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

export const features = {
  actions: all.flatMap(({ actions }) => actions ?? []),
  tabs: all.flatMap(({ tabs }) => tabs ?? []),
  views: all.flatMap(({ views }) => views ?? []),
  explainer: all.find(({ explainer }) => explainer)?.explainer,
  answer: all.find(({ answer }) => answer)?.answer,
  guide: all.find(({ guide }) => guide)?.guide,
  live: all.find(({ live }) => live)?.live,
  game: all.find(({ game }) => game)?.game,
  editor: all.find(({ editor }) => editor)?.editor,
  exercise: all.find(({ exercise }) => exercise)?.exercise,
  receive: all.find(({ receive }) => receive)?.receive,
} satisfies Features;
