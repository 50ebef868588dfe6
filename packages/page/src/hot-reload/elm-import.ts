import type { App, Version } from './app';
import { InlineFiles, type InlineFile } from './inline-files';
import type { Init, InitArguments } from './kernel';
import { link, type Part, type Scope } from './link';
import { ProgramApp } from './program-app';
import { reload } from './reload';
import { findChange, type Signature } from './signature';
import { startStaticApp } from './static-app';

/** What one import of Elm code gives, in one build. */
export interface Build {
  /** The same in every build. */
  id: string;
  parts: [Part, ...Part[]];
  /** The values of the code's file references. */
  references: Scope;
  inlineFiles: Record<string, InlineFile>;
  mains: { name: string; init: string; signature: Signature }[];
}

function evaluate({ parts, references, mains }: Build, before?: Version): Version[] {
  const { scope, runtime } = link(parts, references, before?.runtime);
  return mains.map(({ name, init, signature }) => ({ name, init: scope[init] as Init, signature, runtime }));
}

/** One import of Elm code, with the apps that were started from it, through all its builds. */
export class ElmImport {
  readonly #apps: { main: number; app: App }[] = [];
  readonly #inlineFiles: InlineFiles;
  #versions: Version[];
  #latest: Build;

  constructor(first: Build) {
    this.#latest = first;
    this.#inlineFiles = new InlineFiles(first.inlineFiles);
    this.#versions = evaluate(first);
  }

  start(main: number, args: InitArguments | undefined): unknown {
    const version = this.#versions[main];
    if (!version) return undefined;
    const app =
      version.signature.kind === 'html' ? startStaticApp(version, args) : new ProgramApp(version, args);
    this.#apps.push({ main, app });
    return app.handle;
  }

  update(build: Build): void {
    this.#latest = build;
    const downloads = this.#inlineFiles.refresh(build.inlineFiles);
    if (!downloads) return this.#swap(build);
    downloads.then(
      (fresh) => {
        // A newer build may have arrived during the download.
        if (this.#latest === build) this.#swap({ ...build, references: { ...build.references, ...fresh } });
      },
      () => reload('a file that the Elm code holds has changed'),
    );
  }

  #swap(build: Build): void {
    const next = evaluate(build, this.#versions[0]);
    const objection = this.#findObjection(next);
    if (objection) return reload(objection);
    this.#versions = next;
    for (const { main, app } of [...this.#apps]) if (next[main]) app.swap(next[main]);
  }

  #findObjection(next: Version[]): string | undefined {
    const names = (versions: Version[]): string => versions.map(({ name }) => name).join();
    if (names(next) !== names(this.#versions)) return 'the mains of an import changed';
    for (const { main, app } of this.#apps) {
      const before = this.#versions[main];
      const after = next[main];
      const reason =
        before && after && (findChange(before.signature, after.signature) ?? app.objection(after));
      if (reason) return `${after.name} cannot keep its state, because ${reason}`;
    }
    return undefined;
  }
}
