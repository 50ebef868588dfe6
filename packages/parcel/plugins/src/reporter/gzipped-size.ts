import { extname } from 'node:path';
import { brotliDecompressSync, gzipSync } from 'node:zlib';
import type { PackagedBundle, PluginOptions } from '@parcel/types';

/** Nothing if the user's compressors left no file that we can read, or if another plugin has moved it. */
export async function gzippedSizeOf(
  { files, name }: PackagedBundle,
  { outputFS }: PluginOptions,
): Promise<number | undefined> {
  const written = (ending: string): PackagedBundle['files'][number] | undefined =>
    files.find(({ filePath }) => filePath.endsWith(extname(name) + ending));
  const [gzipped, plain, brotli] = [written('.gz'), written(''), written('.br')];
  if (gzipped) return gzipped.stats.size;
  const file = plain ?? brotli;
  const bytes = file && (await outputFS.readFile(file.filePath).catch(() => undefined));
  return bytes && gzipSync(plain ? bytes : brotliDecompressSync(bytes), { level: 9 }).length;
}
