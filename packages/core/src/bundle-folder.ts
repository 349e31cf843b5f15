let folder: string | undefined;

/** Called by the bundle's entry, so that WebAssembly files and the worker script are found beside it. */
export function setBundleFolder(path: string): void {
  folder = path;
}

/** Undefined when running from source. */
export const bundleFolder = (): string | undefined => folder;
