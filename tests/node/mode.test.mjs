import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../support/source.mjs";

const { EDITOR, modeOf, NEW_PLAY, PLAN, settled } = await importSource("state/mode.ts");
const [live, play] = [{ period: 5 }, { funds: [], moves: ["reject"] }];

test("a game is played in front of a live run", () => {
  assert.deepEqual([modeOf().name, modeOf(live).name], ["plan", "live"]);
  assert.deepEqual(modeOf(live, play), { name: "game", play, live });
});

test("an exercise is asked in every mode but the editor, and only task live keeps a game", () => {
  for (const mode of [PLAN, modeOf(live), modeOf(live, play)]) {
    assert.equal(settled(mode, undefined), mode);
    assert.deepEqual(settled(mode, "channels"), { name: "exercise", task: "channels", play: undefined });
    assert.deepEqual(settled(mode, "live"), { name: "exercise", task: "live", play: mode.play ?? NEW_PLAY });
  }
  assert.equal(settled(EDITOR, "live"), EDITOR);
});

test("an exercise stays as it is while its task does, and ends with it", () => {
  const asked = settled(modeOf(undefined, play), "live");
  assert.equal(settled(asked, "live"), asked);
  assert.equal(settled(asked, "decisions").play, undefined);
  assert.equal(settled(asked, undefined), PLAN);
});
