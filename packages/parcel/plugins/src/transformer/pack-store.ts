// Packs wait in Parcel's cache folder until Parcel asks for them. In a dependency's metadata they would be
// copied between threads at every edit.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PluginOptions } from '@parcel/types';
import type { LoadedPack, Printed } from '@elm-parcel/workspace';
import { digestOf } from './digest';

// Another release may print the same pack in another way.
const RELEASE = digestOf(readFileSync(join(__dirname, '../../package.json'), 'utf8'), 8);

function folderOf({ cacheDir }: PluginOptions): string {
  return join(cacheDir, `parcel-elm-${RELEASE}`);
}

export function hasPack(options: PluginOptions, digest: string): boolean {
  return options.outputFS.existsSync(join(folderOf(options), digest));
}

async function storePack({ outputFS }: PluginOptions, path: string, pack: Printed): Promise<void> {
  try {
    // Parcel's file system writes a draft and renames it, so other threads never see half a file.
    await outputFS.writeFile(path, JSON.stringify(pack), undefined);
  } catch (error) {
    // Windows refuses that if another thread has stored the same pack meanwhile, and is reading it.
    if (!outputFS.existsSync(path)) throw error;
  }
}

export async function storePacks(options: PluginOptions, packs: LoadedPack[]): Promise<void> {
  const folder = folderOf(options);
  const missing = packs.flatMap(({ digest, printed }) => (printed ? [{ digest, printed }] : []));
  if (missing.length > 0) await options.outputFS.mkdirp(folder);
  await Promise.all(missing.map(({ digest, printed }) => storePack(options, join(folder, digest), printed)));
}

export async function loadPack(options: PluginOptions, digest: string): Promise<Printed> {
  return JSON.parse(await options.outputFS.readFile(join(folderOf(options), digest), 'utf8')) as Printed;
}
