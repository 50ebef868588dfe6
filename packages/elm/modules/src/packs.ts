import { getOrAdd, type Loaded, type Printed, type Result } from '@elm-parcel/workspace';

/** A page that is still loading may ask for the packs of a build that an edit has replaced. */
const BUILDS_KEPT = 4;

type PackTable = Map<string, Printed>;

/** The packs of each import's last builds, by their digests. */
export class Packs {
  readonly #buildsOfImports = new Map<string, PackTable[]>();

  get(digest: string): Printed | undefined {
    return [...this.#buildsOfImports.values()]
      .flat()
      .find((table) => table.has(digest))
      ?.get(digest);
  }

  /** Runs a load of the import `key`, and keeps its packs. */
  async keep<Answer extends Result<Loaded>>(
    key: string,
    load: (hasPack: (digest: string) => boolean) => Promise<Answer>,
  ): Promise<Answer> {
    const table: PackTable = new Map();
    const answer = await load((digest) => {
      const known = this.get(digest);
      if (known) table.set(digest, known);
      return known !== undefined;
    });
    if (!answer.ok) return answer;
    for (const { digest, printed } of answer.value.packs) if (printed) table.set(digest, printed);
    const builds = getOrAdd(this.#buildsOfImports, key, () => []);
    if (builds.push(table) > BUILDS_KEPT) builds.shift();
    return answer;
  }
}
