// Anyone who can reach the server can make up a URL, and Vite leaves it to a plugin which files its ids may read.
import { resolve } from 'node:path';
import type { DevEnvironment } from 'vite';
import { isInside, REQUEST, type ElmModules, type Request } from '@elm-parcel/modules';

/** A page gets what some module imports, and the Elm files that Vite would serve. */
export function checkAccess(
  modules: ElmModules,
  { config, moduleGraph }: DevEnvironment,
  request: Request,
  [specifier, importer]: [string, string | undefined],
): void {
  if (config.consumer !== 'client' || process.env.VITEST) return;
  if (REQUEST.test(specifier)) {
    if (!modules.isIssued(request)) throw new Error('No module imports this Elm code. Reload the page.');
    return;
  }
  const { strict, allow } = config.server.fs;
  const isImported = importer !== undefined && moduleGraph.getModuleById(importer) !== undefined;
  const isAllowed = !strict || allow.some((folder) => isInside(resolve(folder), request.file));
  if (!isImported && !isAllowed) throw new Error(`${specifier} is outside of "server.fs.allow".`);
  modules.issue(request);
}
