import { join } from 'node:path';
import type { FilePath } from '@elm-parcel/core/base';
import { isTaken, type Draft } from '../files/draft';

/** `name`, or else `name-2`, `name-3` and so on. */
export function firstFree(name: string, isFree: (candidate: string) => boolean): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? name : `${name}-${number}`;
    if (isFree(candidate)) return candidate;
  }
}

/** The folder for the pages that we write. */
export class Site {
  private constructor(
    readonly draft: Draft,
    readonly folder: FilePath,
  ) {}

  /** `src`, unless that has pages or an index script already. Then a new folder, so that no name is taken. */
  static choose(draft: Draft): Site {
    const sources = join(draft.root, 'src');
    const isSourcesFree = !draft.inputs.list(sources).some((name) => /^index\.|\.html?$/.test(name));
    const name = isSourcesFree ? 'src' : firstFree('web', (each) => !isTaken(join(draft.root, each)));
    return new Site(draft, join(draft.root, name));
  }

  readonly #reserved = new Set<string>();

  /** The paths for a new page and its script. */
  reserve(name: string): { page: FilePath; script: FilePath } {
    const pathsOf = (stem: string): { page: FilePath; script: FilePath } => ({
      page: join(this.folder, `${stem}.html`),
      script: join(this.folder, `${stem}.js`),
    });
    const isFree = (stem: string): boolean =>
      !this.#reserved.has(stem.toLowerCase()) && !Object.values(pathsOf(stem)).some(isTaken);
    const stem = firstFree(name, isFree);
    this.#reserved.add(stem.toLowerCase());
    return pathsOf(stem);
  }

  /** The first page is the index, and later ones are named after what they show. */
  reserveFor(subject: string): { page: FilePath; script: FilePath } {
    return this.reserve(this.#reserved.has('index') ? slug(subject) : 'index');
  }
}

/** `Admin.UserList` gives `admin-user-list`. */
export function slug(name: string): string {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\d]+/gu);
  return words?.join('-').toLowerCase() ?? 'app';
}
