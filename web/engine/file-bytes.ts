import type { Content } from "./content.js";

/** The reader's own limit, checked here too so that a larger file is never loaded. */
const MOST_MEGABYTES = 512;

export function refusal(message: string): Error {
  return Object.assign(new Error(message), { name: "InputError" });
}

export function checkSize(bytes: number): void {
  if (bytes > MOST_MEGABYTES * 2 ** 20)
    throw refusal(`this file has more than ${MOST_MEGABYTES} MB, which is the limit`);
}

/** An xlsx file is a zip archive. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, at) => bytes[at] === byte);
}

export async function toBytes(content: Content): Promise<Uint8Array> {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content)) {
    checkSize(content.byteLength);
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  }
  if (content instanceof ArrayBuffer) return toBytes(new Uint8Array(content));
  if (typeof content?.arrayBuffer !== "function") throw refusal("expected a file's content, as text, bytes or a Blob");
  checkSize(content.size);
  return toBytes(await content.arrayBuffer());
}
