// What an exercise asks, for the lecturer who sets it and the student who answers.
import { hasGivenFunds } from "../state/channels.js";
import type { Settings, Task } from "../wasm/doublestar.js";

/** `question` stands in for an exercise's own. */
export const TASKS: Record<Task, { name: string; question: string }> = {
  decisions: {
    name: "Choose the decisions",
    question: "Which payments should be rejected, to make the total cost least?",
  },
  channels: {
    name: "Choose the channels",
    question: "Which channels join everyone at the least total cost?",
  },
  live: {
    name: "Play it live",
    question: "Fund the channels, then decide each payment as it comes. How low can you keep the cost?",
  },
};

export function usualQuestion(task: Task, settings: Settings): string {
  const isFunded = task === "live" && hasGivenFunds(settings);
  return isFunded ? "Decide each payment as it comes. How low can you keep the cost?" : TASKS[task].question;
}
