import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { isInside, type FilePath } from '@elm-parcel/core/base';
import { markOf, readTemplate } from './written';

/** A host that finds such a file beside a page sends it instead, so it must not stay the empty page. */
const COMPRESSORS: Record<string, (text: string) => Buffer> = {
  '.gz': (text) => gzipSync(text),
  '.br': (text) => brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
};

const isThere = (path: FilePath): boolean => {
  try {
    return !!lstatSync(path);
  } catch {
    return false;
  }
};

/** The bundler's output folder. Files are named by their paths in it, with forward slashes. */
export class Output {
  readonly #real: FilePath;

  constructor(
    readonly folder: FilePath,
    readonly entries: string[],
  ) {
    this.#real = realpathSync(folder);
  }

  /** The end of a sentence that says why the file cannot be written. Nothing if it can. */
  obstacleTo(file: string): string | undefined {
    const path = join(this.folder, file);
    let nearest = path;
    while (!isThere(nearest)) nearest = dirname(nearest);
    const real = existsSync(nearest) ? realpathSync(nearest) : undefined;
    if (real === undefined || !isInside(this.#real, real))
      return 'a link leads from there out of the output folder';
    if (nearest !== path)
      return lstatSync(real).isDirectory() ? undefined : 'a file has the name of its folder';
    return this.entries.includes(file) || markOf(path) ? undefined : 'something else has put a file there';
  }

  write(file: string, html: string, entry: string): void {
    const path = join(this.folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, html);
    for (const [ending, compress] of Object.entries(COMPRESSORS))
      if (existsSync(join(this.folder, entry + ending))) writeFileSync(path + ending, compress(html));
  }

  /** A bundler may leave the files of earlier builds, and a host would go on serving their pages. */
  removeAllBut(kept: Set<string>): void {
    const files = readdirSync(this.folder, { recursive: true, encoding: 'utf8' })
      .map((file) => file.replaceAll('\\', '/'))
      .filter((file) => file.endsWith('.html') && !kept.has(file))
      .filter(
        (file) =>
          this.entries.includes(markOf(join(this.folder, file))?.entry ?? '') && !this.obstacleTo(file),
      );
    // This reads the fallback pages, which may go next.
    for (const entry of files.filter((file) => this.entries.includes(file)))
      this.write(entry, readTemplate(this.folder, entry), entry);
    for (const file of files.filter((each) => !this.entries.includes(each)))
      this.#remove(join(this.folder, file));
  }

  #remove(path: FilePath): void {
    for (const ending of ['', ...Object.keys(COMPRESSORS)]) rmSync(path + ending, { force: true });
    for (let folder = dirname(path); readdirSync(folder).length === 0; folder = dirname(folder))
      rmdirSync(folder);
  }
}
