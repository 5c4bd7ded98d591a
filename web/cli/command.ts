export interface Flag {
  /** What the value is called in the help. A flag without one is a switch. */
  value?: string;
  help: string;
}

/** The flags that were given, by name. */
export type Flags = Record<string, string | boolean | undefined>;

interface Output {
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

function numberFlag(flags: Flags, name: string): number | undefined {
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

/** A flag whose value goes straight to the library's field of the same name. */
export interface Field<T> extends Flag {
  read(flags: Flags, name: string): T | undefined;
}

export const field = {
  switch: (help: string): Field<boolean> => ({ help, read: (flags, name) => flags[name] === true }),
  text: (value: string, help: string): Field<string> => ({ value, help, read: textFlag }),
  number: (value: string, help: string): Field<number> => ({ value, help, read: numberFlag }),
  whole: (help: string): Field<number> => ({ value: "N", help, read: wholeFlag }),
  choice<const T extends string>(value: string, choices: readonly T[], help = choices.join(", ")): Field<T> {
    return { value, help, read: (flags, name) => choiceFlag(flags, name, choices) };
  },
};

type FieldName<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}_${FieldName<Tail>}` : Name;
type Values<Fields> = { [Name in keyof Fields as FieldName<Name>]?: Fields[Name] extends Field<infer T> ? T : never };

/** The values that were given, under the library's names. */
export function valuesOf<Fields extends Record<string, Field<unknown>>>(fields: Fields, flags: Flags): Values<Fields> {
  const values = Object.entries(fields).map(([name, { read }]) => [name.replaceAll("-", "_"), read(flags, name)]);
  return given(Object.fromEntries(values)) as Values<Fields>;
}
