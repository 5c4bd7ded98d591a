import type * as wasm from "../wasm/doublestar.js";
import type * as snapshotFile from "./snapshot-file.js";
import type * as workbook from "./workbook.js";

/** Every function that the wasm exports, and the readers of workbooks and of large snapshots. */
export type Operations = Omit<typeof wasm, "default" | "initSync" | "start"> & typeof workbook & typeof snapshotFile;
export type Operation = keyof Operations;

/** The core plans on trees, and the analysis looks into those plans. Only the whole reads files. */
export type Build = "core" | "analysis" | "loops" | "whole";

export type Request =
  { build: Build; module: WebAssembly.Module } | { name: Operation; args: unknown[]; reports: boolean };
type Ending = { result: unknown } | { error: { name: string; message: string } };
/** Some of a long list in the result, sent ahead of it: the page would freeze while it took in the whole. */
export type Piece = { field: string; items: unknown[] };
/** A worker is `spent` once it has crashed, or has grown: wasm never gives memory back. */
export type Reply = { progress: unknown } | Piece | (Ending & { spent: boolean });
