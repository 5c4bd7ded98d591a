const OUT_OF_MEMORY =
  /out of memory|allocation failed|could not allocate|capacity overflow|invalid (malloc|string length)/i;

/**
 * What a call to the wasm threw, as an error for people. Running out of memory becomes a `MemoryError`.
 * Rust then stops at an "unreachable" instruction without a word, whereas a panic is thrown with its cause.
 */
export function explainCrash(thrown: unknown): Error {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const trapped = error instanceof WebAssembly.RuntimeError && /unreachable/i.test(error.message);
  if (error.name === "InputError" || !(trapped || OUT_OF_MEMORY.test(error.message))) return error;
  const message = "There is not enough memory for this. Try a smaller file or fewer payments.";
  return Object.assign(new Error(message), { name: "MemoryError" });
}
