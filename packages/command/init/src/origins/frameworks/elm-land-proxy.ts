// Elm Land hands "proxy" to Vite. Parcel reads the same kind of table from .proxyrc.
import { join } from 'node:path';
import { isRecord } from '@elm-parcel/core/base';
import { isTaken } from '../../files/draft';
import type { JsonFile } from '../../files/json-file';
import type { Survey } from '../../survey/survey';

const PROXYRC_ENDINGS = ['', '.json', '.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'];

/** To Vite, a key is a prefix, or a regular expression if it starts with `^`. Parcel would take some signs for a glob. */
function prefixOf(key: string): string | undefined {
  if (!key.startsWith('^')) return /^\/[^*?!()[\]{}|\\]*$/.test(key) ? key : undefined;
  return /^\^(\/[\w/-]*)(\.\*|\(\.\*\))?$/.exec(key.replaceAll('\\/', '/'))?.[1];
}

function optionsOf(value: unknown): Record<string, unknown> | undefined {
  const options = typeof value === 'string' ? { target: value, changeOrigin: true } : value;
  if (!isRecord(options)) return undefined;
  return /^wss?:/.test(String(options.target)) ? { ...options, ws: true } : options;
}

export function carryProxy({ draft, manager }: Survey, config: JsonFile): void {
  const shown = draft.show(config.path);
  const table = config.entries('app', 'proxy').flatMap(([key, value]) => {
    const [prefix, options] = [prefixOf(key), optionsOf(value)];
    if (prefix !== undefined && options) return [[prefix, options] as const];
    draft.addToDo(
      `${shown}: carry the proxy for ${JSON.stringify(key)} over to .proxyrc, whose keys are prefixes or globs.`,
    );
    return [];
  });
  if (table.length === 0) return;
  // Parcel looks only beside the lock file.
  const path = join(manager.top, '.proxyrc');
  const existing = PROXYRC_ENDINGS.map((ending) => path + ending).find(isTaken);
  if (existing !== undefined) draft.addToDo(`${shown}: add its "proxy" to ${draft.show(existing)}.`);
  else
    draft.write(path, `${JSON.stringify(Object.fromEntries(table), null, 2)}\n`, `the proxy from ${shown}`);
}
