// Users' text within a sentence of ours, which it must neither break nor reverse.

/** Control characters, line breaks, and whatever sets the direction of the text after it. */
export const STEERING = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const DIRECTION_MARK = /[\u061c\u200e\u200f]/;
/** The blocks of Hebrew, Arabic and the other scripts that run from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export function plainText(text: string): string {
  return text.replace(STEERING, (found) => (/\s/.test(found) ? " " : DIRECTION_MARK.test(found) ? "" : "\ufffd"));
}

/** A name as plain text. One that runs right to left is isolated, or "A → B" would show its two ends swapped. */
export function plainName(name: string): string {
  const plain = plainText(name);
  return RIGHT_TO_LEFT.test(plain) ? `\u2068${plain}\u2069` : plain;
}

/** Undoes the isolation, for terminals and files. */
export function withoutIsolates(text: string): string {
  return text.replace(/\u2068([^\u2066-\u2069]*)\u2069/g, "$1");
}

/** What was thrown, in words. */
export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));
