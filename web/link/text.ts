/** Whether text holds a link's fragment: after a `#`, or at its start and too long for a file's ending. */
export const holdsLink = (text: string): boolean => /#v\d+\.|^\s*v\d+\.[\w-]{8}/.test(text);

/** Whether it holds nothing else. */
export const isLink = (text: string): boolean => holdsLink(text) && !/\s/.test(text.trim());
