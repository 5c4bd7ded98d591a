/** A Discord message holds 2,000 characters, the fewest among the common chat apps. */
export const LONGEST_CHAT_LINK = 2000;
/** Chromium opens no address longer than 2 MB, and Firefox none longer than 1 MB. */
export const LONGEST_ADDRESS = 1_000_000;

/** What to tell someone who is about to share a link of this length, if anything. */
export function lengthWarning(length: number): string | undefined {
  if (length <= LONGEST_CHAT_LINK) return undefined;
  const risk = length > LONGEST_ADDRESS ? "too long for browsers to open" : "so chat apps may cut it off";
  return `This link has ${length.toLocaleString("en")} characters, ${risk}. Send the scenario file instead.`;
}
