// Loads the files beside the script.

let carried: ((name: string) => Promise<ArrayBuffer>) | undefined;

/** For the offline copy, which holds every file in itself. */
export function carryAssets(source: (name: string) => Promise<ArrayBuffer>): void {
  carried = source;
}

export async function assetBytes(url: URL): Promise<ArrayBuffer> {
  return carried ? carried(url.pathname.replace(/.*\//, "")) : download(url);
}

export async function download(url: URL): Promise<ArrayBuffer> {
  const response = await fetch(url).catch(() => {
    throw new Error(
      `could not load ${url}: the connection failed, its server does not allow other origins (CORS), ` +
        "or this page's Content-Security-Policy lacks it in connect-src",
    );
  });
  if (!response.ok) throw new Error(`could not load ${url} (HTTP ${response.status})`);
  return response.arrayBuffer();
}

/** Shares one result among all callers, but tries again after a failure. */
export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make().catch((error: unknown) => {
      made = undefined;
      throw error;
    });
    return made;
  };
}
