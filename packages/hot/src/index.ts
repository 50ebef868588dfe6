import type { App, Init, Version } from './app';
import type { InitArguments } from './kernel';
import { link, type Part, type Scope } from './link';
import { ProgramApp } from './program-app';
import { reload, repeatLastReason } from './reload';
import { findChange, type Signature } from './signature';
import { startStaticApp } from './static-app';

export { KERNEL_NAMES } from './kernel';
export { reloadWhenWorkersAsk } from './reload';
export type { Signature };

/** What one import of Elm code gives, in one build. */
export interface Build {
  /** The same in every build. */
  id: string;
  parts: [Part, ...Part[]];
  /** The values of the files that the code names. */
  files: Scope;
  mains: { name: string; init: string; signature: Signature }[];
}

interface Main {
  version: Version;
  apps: App[];
}

const imports = new Map<string, Map<string, Main>>();

function start(main: Main, args: InitArguments | undefined): unknown {
  const { version } = main;
  const app =
    version.signature.kind === 'html' ? startStaticApp(version, args) : new ProgramApp(version, args);
  main.apps.push(app);
  return app.handle;
}

function findObjection(mains: Map<string, Main>, versions: Version[]): string | undefined {
  if ([...mains.keys()].join() !== versions.map(({ name }) => name).join())
    return 'the mains of an import changed';
  for (const next of versions) {
    const main = mains.get(next.name);
    for (const app of main?.apps ?? []) {
      const reason = (main && findChange(main.version.signature, next.signature)) ?? app.objection(next);
      if (reason) return `${next.name} cannot keep its state, because ${reason}`;
    }
  }
  return undefined;
}

/** Runs a build. If an earlier one is running, its apps go over to the new code. Returns each main's `init`. */
export function load({ id, parts, files, mains: described }: Build): ((args?: InitArguments) => unknown)[] {
  const { scope, runtime } = link(parts, files);
  const versions = described.map(({ name, init, signature }) => ({
    name,
    init: scope[init] as Init,
    signature,
    runtime,
  }));
  const running = imports.get(id);
  const mains =
    running ?? new Map(versions.map((version): [string, Main] => [version.name, { version, apps: [] }]));
  imports.set(id, mains);

  const objection = running && findObjection(running, versions);
  if (objection) reload(objection);
  else if (!running) repeatLastReason();
  return versions.map((version) => {
    const main = mains.get(version.name) ?? { version, apps: [] };
    if (running && !objection) {
      main.version = version;
      for (const app of main.apps) app.swap(version);
    }
    return (args) => start(main, args);
  });
}
