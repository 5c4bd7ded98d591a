import type { Command } from "./command.js";

export const commands: Record<string, Command> = {};
