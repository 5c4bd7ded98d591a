/** Fetched as bytes, since streaming compilation fails where a host sends the wrong MIME type. */
export async function wasmBytes(): Promise<BufferSource> {
  const response = await fetch(new URL("doublestar.wasm", import.meta.url));
  if (!response.ok) throw new Error(`could not load ${response.url} (HTTP ${response.status})`);
  return response.arrayBuffer();
}
