// Where the files of pkg/ are. Bundlers find them by the spelled-out `new URL("./name", import.meta.url)`.
// This is built as a file of its own beside them, since the chunks that use it are in a folder.

export const scriptUrl = (): string => import.meta.url;
export const coreWasmUrl = (): URL => new URL("./core.wasm", import.meta.url);
export const analysisWasmUrl = (): URL => new URL("./analysis.wasm", import.meta.url);
export const loopsWasmUrl = (): URL => new URL("./loops.wasm", import.meta.url);
export const wholeWasmUrl = (): URL => new URL("./doublestar.wasm", import.meta.url);
export const xlsxWasmUrl = (): URL => new URL("./xlsx.wasm", import.meta.url);
export const workerUrl = (): URL => new URL("./worker.js", import.meta.url);
export const offlineScriptUrl = (): URL => new URL("./offline.js", import.meta.url);
