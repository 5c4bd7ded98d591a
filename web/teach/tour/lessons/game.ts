import { html } from "lit";
import { FIRST_ON_LOOPS, gameScenario } from "../../../kit/game.js";
import { modeOf, NEW_PLAY } from "../../../state/mode.js";
import type { Lesson } from "../lesson.js";

export const game: Lesson = {
  id: "game",
  heading: "Your turn",
  scenario: { ...gameScenario(FIRST_ON_LOOPS, true), title: "Five in a ring" },
  start: { playing: false, layout: { mode: modeOf(undefined, NEW_PLAY) } },
  idea: html`<p>A real network does not know the payments to come. Here they arrive one by one, and you decide.
      Each that you reject costs points.</p>`,
  challenge: { prompt: "Play all the payments. How few points can you lose?" },
  premise: "a game",
  holds: ({ accepted }) => accepted.length > 0,
  tell: ({ accepted }) => ({
    isMetIn: ({ mode }) => mode.play?.moves.length === accepted.length,
    finding: () => html`Accepting one payment can leave too little for a dearer one later. With foresight you would know
      which to reject, and that is what this page works out. Where no one route holds enough, the game may offer to
      <b>rebalance</b>: to pay yourself round a loop, which moves your funds to the channel where you need them.`,
  }),
};
