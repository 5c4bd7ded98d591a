// What to do once a chapter is over.
import { html, type TemplateResult } from "lit";
import type { Store } from "../../state/store.js";
import { CHAPTERS, openLesson } from "./visit.js";

export function ending(store: Store, chapter: (typeof CHAPTERS)[number], leave: () => void): TemplateResult {
  const next = CHAPTERS.at(CHAPTERS.indexOf(chapter) + 1);
  const way = (label: string, about: string, go: () => unknown) =>
    html`<button @click=${go}><b>${label}</b><span class="muted">${about}</span></button>`;
  const examples = async (): Promise<void> => {
    leave();
    await import("../gallery/gallery.js").then(
      ({ openGallery }) => openGallery(store),
      (error: unknown) => store.fail(error),
    );
  };
  const learnt = next
    ? "A channel carries only what its paying end holds. Less money need be locked if the channels are well placed, if they form loops, and if the right payments are rejected."
    : "The paper solves a linear program, rounds it with reserves, and proves what that can cost at most.";
  return html`<div class="idea"><p>${learnt}</p></div>
    <div class="onward" role="group" aria-label="What next">
      ${way("Try it yourself", "Send payments, switch to a mesh, or upload your own.", leave)}
      ${store.shows("header") && store.shows("examples") ? way("Open an example or an exercise", "Flatmates, a village, a company.", examples) : ""}
      ${next ? way(`Go on: ${next.name.toLowerCase()}`, `${next.lessons.length} more lessons on the research paper behind this page, with a little mathematics.`, () => openLesson(store, next.lessons[0])) : ""}
    </div>`;
}
