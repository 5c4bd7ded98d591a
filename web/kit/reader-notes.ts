// The reader's notes and refusals as the page shows them.
import { plainText } from "../ui/plain-text.js";

/** The reader names its options, which in the upload dialog are the controls in view. */
export function sentence(message: string): string {
  const plain = plainText(message).replace(/ \(option `[`\w, ]+`\)/g, "");
  return `${plain.charAt(0).toUpperCase()}${plain.slice(1)}${plain.endsWith(".") ? "" : "."}`;
}

/** A sentence that only points to a control has no place where that is not in view. */
export function lastingNote(note: string): string {
  return sentence(note.replace(/(?<=\.)( [^.]* \(option `\w+`\)\.)+$/, ""));
}
