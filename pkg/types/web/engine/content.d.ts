/** A file's content: text (never a path), bytes, or a `Blob`. It names no DOM type, so that Node projects compile. */
export type Content = string | ArrayBuffer | ArrayBufferView | {
    readonly size: number;
    arrayBuffer(): Promise<ArrayBuffer>;
};
