import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Compiler, RuleSetRule } from 'webpack';
import {
  pathOf,
  WITHOUT_SIDE_EFFECTS,
  type ElmModules,
  type LoadHelp,
  type Request,
} from '@elm-parcel/modules';
import type { Targets } from './targets.js';

type Factory = Parameters<Compiler['hooks']['normalModuleFactory']['call']>[0];

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** webpack reads a file for every module. This empty one stands in where none has to do with it. */
const STAND_IN = join(HERE, 'module.elm');

/** A query would end up in the URL, and a fragment does not. */
const FOR_URL = '#elm-url';

export const RULES: RuleSetRule[] = [
  { resourceFragment: new RegExp(FOR_URL), type: 'asset/resource' },
  { test: /\.elm\.module\.\w+$/, enforce: 'pre', loader: join(HERE, 'as-css-module.js') },
  { resourceQuery: WITHOUT_SIDE_EFFECTS, sideEffects: false },
];

/** In a request, these two start a query and a fragment. */
function escape(path: string): string {
  return path.replace(/[?#]/g, '\0$&');
}

function toWebpacksRequest(modules: ElmModules, request: Request): string {
  const { kind, file, text } = request;
  const path = pathOf(request);
  if (kind === 'stylesheet') return path === file ? escape(file) : `${path}!=!${escape(file)}`;
  // Without loaders, since one for such files may make a component or a module of them.
  if (modules.isBundlersFile(request)) return `!${escape(file)}${text}${FOR_URL}`;
  const isShown = (kind === 'main' || kind === 'import') && existsSync(path);
  return escape(isShown ? path : STAND_IN) + modules.idOf(request).slice(path.length);
}

export function findFileWith(
  resolve: (
    folder: string,
    specifier: string,
    done: (error: unknown, found?: string | false) => void,
  ) => void,
): LoadHelp['findFile'] {
  return (specifier, from) =>
    new Promise((done) =>
      resolve(dirname(from), specifier, (_, found) => done(found ? found.replaceAll('\0', '') : undefined)),
    );
}

export function redirectImports(factory: Factory, targets: Targets): void {
  const findFile = findFileWith((folder, specifier, done) =>
    factory.getResolver('normal', { dependencyType: 'esm' }).resolve({}, folder, specifier, {}, done),
  );
  factory.hooks.beforeResolve.tapPromise('elm', async (data) => {
    // The first names its own loaders, and the second wants the file as it is.
    if (data.request.includes('!') || data.dependencyType === 'url') return;
    const { issuer } = data.contextInfo;
    const importer = issuer && dirname(issuer) === data.context ? issuer : join(data.context, 'index.js');
    const modules = targets.forResolving;
    const request = await modules.resolve(data.request, importer, { findFile });
    if (request) data.request = toWebpacksRequest(modules, request);
  });
}
