// The command loads this file before any of our packages can be found, so it imports none.
import Module from 'node:module';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Description } from './shared/description';

export const description: Description = {
  name: 'plug-and-play',
  fault:
    "Yarn's Plug'n'Play resolves only declared dependencies, and our packages lie beside the config undeclared. " +
    "Parcel cannot work like that, but `parcel-elm init` must run, since it is what turns Plug'n'Play off.",
  upstream: 'none found',
  testedOn: ['2.16.4'],
  whenOff: 'The command may not find its own packages, unless .yarnrc.yml has "nodeLinker: node-modules".',
};

interface Loader {
  _resolveFilename?(request: string, ...rest: unknown[]): string;
}

interface Manifest {
  exports?: Record<string, string>;
  main: string;
}

/** From now on, Node finds our packages in the folder `modules`. */
export function findOwnPackagesIn(modules: string): void {
  const loader = Module as Loader;
  const resolveFilename = loader._resolveFilename;
  if (typeof resolveFilename !== 'function') {
    // This patches Node, and runs without Parcel and its logger.
    const { name, whenOff } = description;
    console.warn(`The workaround "${name}" is off on Node ${process.versions.node}. ${whenOff}`);
    return;
  }
  loader._resolveFilename = function (request, ...rest) {
    const [, name, subpath] = /^(@elm-parcel\/[^/]+)(.*)$/.exec(request) ?? [];
    if (name === undefined) return resolveFilename.call(this, request, ...rest);
    const folder = join(modules, name);
    const { exports, main }: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return resolveFilename.call(this, join(folder, exports?.[`.${subpath}`] ?? (subpath || main)), ...rest);
  };
}
