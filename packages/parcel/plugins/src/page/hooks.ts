import type { BundlerHooks } from '@elm-parcel/page';
import { InlineFiles, type InlineFile } from './inline-files';

/** By the key of their import. */
const inlineFiles = new Map<string, InlineFiles>();

function onUpdate(listener: () => void): void {
  if (typeof addEventListener === 'function') addEventListener('parcelhmraccept', listener);
}

/** Each build of an import of Elm calls this, with the files that it inlines. */
export function hooksFor(key: string, files: Record<string, InlineFile>): BundlerHooks {
  const known = inlineFiles.get(key) ?? new InlineFiles(files);
  inlineFiles.set(key, known);
  return { onUpdate, fetchReferences: () => known.refresh(files) };
}
