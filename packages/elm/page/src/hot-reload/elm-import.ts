import type { App, Swap, Version } from './app';
import type { BundlerHooks } from './bundler-hooks';
import type { Init, InitArguments } from './kernel';
import { lacksPack, link, type Linked, type PartList } from './link';
import { ProgramApp } from './program-app';
import { isPage, reload } from './reload';
import { addRunning, isRunning, runningFrom } from './running-apps';
import type { Scope } from './runtime-scope';
import { findBreakingChange, type Signature } from './signature';
import type { AppTypes } from './state/types';
import { startStaticApp } from './static-app';

/** What one import of Elm code gives, in one build. */
export interface Build {
  /** The same in every build. */
  id: string;
  list: PartList;
  /** The values of the code's file references. */
  references: Scope;
  bundler: BundlerHooks;
  /** `init` and `types` are the names of values in the parts. */
  mains: { name: string; init: string; types: string; signature: Signature }[];
}

function versionsOf({ mains }: Build, { values, base: { runtime } }: Linked): Version[] {
  return mains.map(({ name, init, types, signature }) => ({
    name,
    init: values.get(init) as Init,
    types: values.get(types) as AppTypes | undefined,
    signature,
    runtime,
  }));
}

/** One import of Elm code, with the apps that were started from it, through all its builds. */
export class ElmImport {
  #linked: Linked;
  #versions: Version[];
  #latest: Build;

  constructor(first: Build) {
    this.#latest = first;
    this.#linked = link(first.list, first.references);
    this.#versions = versionsOf(first, this.#linked);
  }

  start(main: number, args: InitArguments | undefined): unknown {
    const version = this.#versions[main];
    if (!version) return undefined;
    const app =
      version.signature.kind === 'html' ? startStaticApp(version, args) : new ProgramApp(version, args);
    addRunning(app, { elmImport: this, main });
    return app.handle;
  }

  classesOf(main: number): string[] | undefined {
    return this.#versions[main]?.init.classes;
  }

  /** Whether the code has a `css:` string. A group's other mains may have it. */
  namesClasses(): boolean {
    return Object.keys(this.#latest.references).some((name) => name.startsWith('$file$class_'));
  }

  update(build: Build): void {
    this.#latest = build;
    const downloads = build.bundler.fetchReferences?.();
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
    if (lacksPack(build.list)) return reload('it had missed an update');
    const linked = link(build.list, build.references, this.#linked);
    const next = versionsOf(build, linked);
    const names = (versions: Version[]): string => versions.map(({ name }) => name).join();
    if (names(next) !== names(this.#versions)) return reload('the mains of an import changed');

    const swaps = new Map<App, () => void>();
    for (const { main, app } of runningFrom(this)) {
      const [before, after] = [this.#versions[main], next[main]];
      if (!before || !after) continue;
      const change =
        findBreakingChange(before.signature, after.signature) ??
        (before.runtime === after.runtime ? undefined : "the code of Elm's kernel changed");
      const swap: Swap = change === undefined ? app.prepareSwap(after) : { objection: change };
      if ('objection' in swap)
        return reload(`${after.name} cannot keep its state, because ${swap.objection}`);
      swaps.set(app, swap);
    }
    this.#linked = linked;
    this.#versions = next;
    // One app's new view can stop another.
    for (const [app, swap] of swaps) if (isRunning(app)) swap();
    // Custom elements look for the rules of new classes.
    if (isPage()) dispatchEvent(new Event('parcel-elm:swap'));
  }
}
