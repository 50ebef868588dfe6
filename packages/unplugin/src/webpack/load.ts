import { readFileSync } from 'node:fs';
import type { LoaderContext } from 'webpack';
import { describeProblems, ElmError, type Module, type Problem } from '@elm-parcel/modules';
import { findFileWith } from './resolve.js';
import type { Scripts } from './scripts.js';
import type { Targets } from './targets.js';

type Loader = LoaderContext<unknown>;

const OLD_LOADER = /[\\/](elm-(?:hot-)?webpack-loader)[\\/]/;

function checkLoaders({ loaders }: Loader): Problem[] {
  return loaders.flatMap(({ path }): Problem[] => {
    const [, name] = OLD_LOADER.exec(path) ?? [];
    if (!name) return [];
    const hints = ['Remove it from "module.rules". The plugin needs no rule, and brings its own hot reload.'];
    return [{ tag: 'options', message: `${name} still applies to Elm files, beside unplugin-elm.`, hints }];
  });
}

function toError(problems: Problem[]): Error {
  // webpack shows the stack in place of the message unless it is told not to, and would read `loc` as its own.
  return Object.assign(new ElmError(problems), { name: 'Elm', hideStack: true, loc: undefined });
}

export async function loadModule(
  loader: Loader,
  targets: Targets,
  scripts: Scripts,
  id: string,
): Promise<Pick<Module, 'code' | 'map'> | undefined> {
  const modules = targets.of(loader);
  const request = modules.requestOf(id);
  if (!request) return undefined;
  const conflicts = checkLoaders(loader);
  if (conflicts.length > 0) throw toError(conflicts);
  const { code, map, problems, warnings, watchFiles, copies } = await modules.load(request, {
    findFile: findFileWith(loader.getResolve({ dependencyType: 'esm' })),
    onProgress: (message) => targets.compiler.getInfrastructureLogger('elm').info(message),
    emitScript: (script) => scripts.emit(loader, script),
  });
  // webpack's cache knows only of files that change. What else matters, a watcher learns from one of those.
  if (!targets.compiler.watchMode) loader.cacheable(false);
  for (const file of watchFiles) loader.addDependency(file);
  // A copy is to stay as it is, so the minifier is told that it has been there.
  for (const { from, to } of copies) loader.emitFile(to, readFileSync(from), undefined, { minimized: true });
  for (const warning of warnings) loader.emitWarning(toError([warning]));
  if (problems.length > 0) loader.emitError(toError(problems));
  // Under hot reload, that is the last code that was good. The update of a module that throws would reload the page.
  if (code) return { code, map };
  // The exports of CommonJS are not checked, so no importer adds an error of its own.
  return {
    code: `module.exports = Object();\nthrow new Error(${JSON.stringify(describeProblems(problems))});\n`,
  };
}
