#!/usr/bin/env node
import { parseArgs } from "node:util";
import { explainCrash } from "../engine/crash.js";
import { backtest } from "./backtest.js";
import { type Command, type Flag, InputError } from "./command.js";
import { withOptionFlags, withSettingFlags } from "./flag-names.js";
import { generate } from "./generate.js";
import { lightning } from "./lightning.js";
import { link } from "./link.js";
import { mark } from "./mark.js";
import { printableCsv, printableJson, printableLines } from "./printable.js";
import { read } from "./read.js";
import { run } from "./run.js";
import { solve } from "./solve.js";
import { statement } from "./statement.js";
import { guarantee, networks } from "./study.js";
import { aligned } from "./text.js";

const COMMANDS = new Map<string, Command>(
  Object.entries({ solve, run, statement, backtest, read, generate, link, mark, guarantee, networks, lightning }),
);
const COMMON: Record<string, Flag> = { json: { help: "Print JSON" }, help: { help: "Show this help" } };

const columns = (rows: string[][]): string => aligned(rows, [0, 1]).join("\n");

function synopsis(name: string, { argument, further }: Command): string {
  return [name, argument, further && `${further}...`].filter(Boolean).join(" ");
}

function overview(): string {
  const rows = [...COMMANDS].map(([name, command]) => [synopsis(name, command), command.help]);
  return `Usage: doublestar COMMAND [flags]\n\n${columns(rows)}\n\nINPUT is a scenario, a payments file, a share link, or - for standard input.\nEach command has its own --help.`;
}

function usage(name: string, command: Command): string {
  const { help, flags } = command;
  const rows = Object.entries({ ...flags, ...COMMON }).map(([flag, { value = "", help }]) => [
    `--${flag} ${value}`,
    help,
  ]);
  return `Usage: doublestar ${synopsis(name, command)} [flags]\n\n${help}.\n\n${columns(rows)}`;
}

function parse(name: string, command: Command, args: string[]) {
  const flags = { ...command.flags, ...COMMON };
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value }]) => [flag, { type: value ? "string" : "boolean" } as const]),
  );
  // Not strict, so that a negative number reaches the check that can say what is wrong with it.
  const parsed = parseArgs({ args, options, allowPositionals: true, strict: false });
  for (const [flag, value] of Object.entries(parsed.values)) {
    if (!Object.hasOwn(options, flag))
      throw new InputError(`${name} has no flag --${flag}; see doublestar ${name} --help`);
    if (typeof value !== options[flag].type)
      throw new InputError(`--${flag} ${value === true ? "needs a" : "takes no"} value`);
  }
  return parsed;
}

async function main([name, ...args]: string[]): Promise<string> {
  if (name === undefined || ["help", "--help", "-h"].includes(name)) return overview();
  const command = COMMANDS.get(name);
  if (!command) throw new InputError(`there is no command "${name}"; choose from ${[...COMMANDS.keys()].join(", ")}`);
  const { values, positionals } = parse(name, command, args);
  if (values.help) return usage(name, command);
  const { argument, further } = command;
  if (further ? positionals.length < 2 : positionals.length !== (argument ? 1 : 0)) {
    const takes = argument ? `one ${argument}${further ? ` and at least one ${further}` : ""}` : "only flags";
    throw new InputError(`${name} takes ${takes}; see doublestar ${name} --help`);
  }
  if (values.csv && values.json) throw new InputError("give --csv or --json, not both");
  const output = await command.run(positionals[0] ?? "", values, positionals.slice(1)).catch((error: unknown) => {
    // A fault in the file itself has become an InputError of ours, and no flag would mend it.
    const isSetting = error instanceof Error && error.name === "InputError" && !(error instanceof InputError);
    throw isSetting ? new InputError(withSettingFlags(error.message, command.flags)) : error;
  });
  for (const note of output.notes ?? []) console.error(printableLines([note]));
  if (output.csv) return printableCsv(output.csv);
  return values.json || !output.text ? printableJson(output.json()) : printableLines(output.text());
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.stdout.write(`${await main(process.argv.slice(2))}\n`);
} catch (thrown) {
  const { name, message } = explainCrash(thrown);
  const isRefusal = name === "InputError" || name === "MemoryError";
  if (!isRefusal && name !== "Panic") throw thrown;
  console.error(printableLines([`doublestar: ${isRefusal ? withOptionFlags(message) : `this is a bug: ${message}`}`]));
  process.exitCode = isRefusal ? 2 : 1;
}
