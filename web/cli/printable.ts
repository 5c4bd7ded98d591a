// All that the program prints passes through here, since names come from users' files.
import { STEERING, withoutIsolates } from "../ui/plain-text.js";

/** Spelt as JSON spells them, so that JSON keeps its meaning. */
function escaped(text: string): string {
  return text.replace(STEERING, (found) =>
    found === "\n" ? "\\n" : `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Each stays one line, whatever it holds, and none can steer the terminal. */
export function printableLines(lines: readonly string[]): string {
  return lines.map((line) => escaped(withoutIsolates(line))).join("\n");
}

export function printableJson(value: unknown): string {
  return escaped(JSON.stringify(value));
}

/** A line break within quotes does not end a row. */
const CSV_ROW = /(?:"[^"]*"|[^"\r\n])+/g;

/** Nothing is taken out: the byte order mark stays, and no cell comes to start with what it hid. */
export async function printableCsv(file: Blob): Promise<string> {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(await file.arrayBuffer());
  return (text.match(CSV_ROW) ?? []).map(escaped).join("\n");
}
