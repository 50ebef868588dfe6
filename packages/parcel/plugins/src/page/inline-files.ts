/** A file whose contents are in the code. Parcel fills those in only as it packages, which a hot update skips. */
export interface InlineFile {
  as: 'data-url' | 'bundle-text';
  /** Where the development server has the same contents. */
  url: string;
  /** Changes when the file does. */
  version: number;
}

async function download({ as, url }: InlineFile): Promise<string> {
  const blob = await (await fetch(url, { cache: 'no-store' })).blob();
  if (as === 'bundle-text') return blob.text();
  const bytes = Array.from(new Uint8Array(await blob.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return `data:${blob.type.replace(/;.*/, '')};base64,${btoa(bytes.join(''))}`;
}

/** Keeps one import's inline files up to date. */
export class InlineFiles {
  /** Those that are still as the page loaded them. */
  readonly #packaged: Map<string, number>;

  constructor(files: Record<string, InlineFile>) {
    this.#packaged = new Map(Object.entries(files).map(([name, { version }]) => [name, version]));
  }

  /** The contents of those that changed, or nothing if none did. */
  refresh(files: Record<string, InlineFile>): Promise<Record<string, string>> | undefined {
    for (const [name, version] of this.#packaged)
      if (files[name]?.version !== version) this.#packaged.delete(name);
    const changed = Object.entries(files).filter(([name]) => !this.#packaged.has(name));
    if (changed.length === 0) return undefined;
    return Promise.all(changed.map(async ([name, file]) => [name, await download(file)])).then(
      Object.fromEntries,
    );
  }
}
