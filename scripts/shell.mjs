// Running other programs from the project's scripts.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/**
 * Runs a command in view of the user and tells whether it succeeded.
 * @param {string[]} words
 * @param {Options} [options]
 */
export function attempt([command = "", ...args], options = {}) {
  const shell = process.platform === "win32" && ["npm", "npx"].includes(command);
  return spawnSync(command, args, { cwd: root, stdio: "inherit", shell, ...options }).status === 0;
}

/**
 * Runs a command, and ends the script if it fails.
 * @param {string[]} words
 * @param {Options} [options]
 */
export function run(words, options = {}) {
  if (!attempt(words, options)) stop(`Failed: ${words.join(" ")}`);
}

/**
 * What a command prints, or "" if it cannot run.
 * @param {string[]} words
 * @param {Options} [options]
 */
export function outputOf([command = "", ...args], options = {}) {
  const done = spawnSync(command, args, { cwd: root, ...options });
  return done.status === 0 ? String(done.stdout).trim() : "";
}

/** @param {string} name */
export function findOnPath(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)])
    .find(existsSync);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}
