import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Panel } from "../../kit/feature.js";
import { QUESTIONS, type Question } from "./questions.js";

/** The answer to an example's question. An exercise made from one keeps it back. */
export const panel: Panel = ({ shown }) => {
  const { story, exercise } = shown?.prepared.settings ?? {};
  const question = Object.values<Question>(QUESTIONS).find((each) => each.story === story);
  if (!shown || !question || exercise || (question.needsTree && !shown.solution.on_tree)) return html`${nothing}`;
  return html`<p class="answer"><b>${guard([shown], () => question.answer(shown))}</b></p>`;
};
