export interface Flag {
  /** What the value is called in the help. A flag without one is a switch. */
  value?: string;
  help: string;
}

/** The flags that were given, by name. */
export type Flags = Record<string, string | boolean | undefined>;

export interface Output {
  /** Printed with --json. */
  json(): unknown;
  /** The lines of the short report for people. A line break within one is escaped. Without a report, JSON is printed. */
  text?(): string[];
  /** Printed in place of the report. */
  csv?: Blob;
  /** What was dropped or assumed on the way, for standard error. */
  notes?: string[];
}

export interface Command {
  /** What the one argument is called in the help, if the command takes one. */
  argument?: string;
  /** What it calls the arguments after that, if it takes one or more. */
  further?: string;
  help: string;
  flags: Record<string, Flag>;
  run(argument: string, flags: Flags, further: string[]): Promise<Output>;
}

/** Bad input: the program prints the message and exits with 2. */
export class InputError extends Error {
  override name = "InputError";
}

export function textFlag(flags: Flags, name: string): string | undefined {
  const value = flags[name];
  return typeof value === "string" ? value : undefined;
}

export function numberFlag(flags: Flags, name: string): number | undefined {
  const text = textFlag(flags, name);
  if (text === undefined) return undefined;
  if (text.trim() === "" || !Number.isFinite(Number(text)))
    throw new InputError(`--${name} needs a number, not "${text}"`);
  return Number(text);
}

/** A number that may end in one of `units`, each given with the power of ten that it stands for. */
export function measureFlag(flags: Flags, name: string, units: Map<string, number>): number | undefined {
  const text = textFlag(flags, name);
  if (text === undefined || Number.isFinite(Number(text))) return numberFlag(flags, name);
  for (const [unit, power] of units) {
    if (!text.toLowerCase().endsWith(unit.toLowerCase())) continue;
    // By way of text, so that 0.07% is exactly what 0.0007 is.
    const value = Number(`${text.slice(0, -unit.length).trim()}e${power}`);
    if (Number.isFinite(value)) return value;
  }
  const endings = units.size > 0 ? `, which may end in ${[...units.keys()].join(" or ")}` : "";
  throw new InputError(`--${name} needs a number${endings}, not "${text}"`);
}

export function wholeFlag(flags: Flags, name: string): number | undefined {
  const value = numberFlag(flags, name);
  if (value === undefined || (Number.isInteger(value) && value >= 0 && value < 2 ** 32)) return value;
  throw new InputError(`--${name} needs a whole number from 0 to ${2 ** 32 - 1}, not ${value}`);
}

export function choiceFlag<T extends string>(flags: Flags, name: string, choices: readonly T[]): T | undefined {
  const text = textFlag(flags, name);
  const choice = choices.find((choice) => choice === text);
  if (text === undefined || choice) return choice;
  throw new InputError(`--${name} must be one of ${choices.join(", ")}, not "${text}"`);
}

/** Leaves out what is undefined, so that spreading the result overrides only what was given. */
export function given<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}
