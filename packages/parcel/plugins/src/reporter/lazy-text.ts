// The words of the report on one import's lazy modules.
import { getOrAdd, listed } from '@elm-parcel/workspace';
import type { ChunkNote } from '../bundler/chunk-notes';

export type SizedChunk = Pick<ChunkNote, 'modules' | 'owner' | 'holds' | 'isOnEveryVisit'> & {
  bytes: number;
};

const MAX_ROWS = 20;

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
const bytesOf = (chunks: SizedChunk[]): number => chunks.reduce((sum, { bytes }) => sum + bytes, 0);

function byModule(chunks: SizedChunk[], key: 'modules' | 'holds'): Map<string, SizedChunk[]> {
  const found = new Map<string, SizedChunk[]>();
  for (const chunk of chunks) for (const module of chunk[key]) getOrAdd(found, module, () => []).push(chunk);
  return found;
}

/** `homes` has all the chunks with code of each module. */
function codeIn(chunks: SizedChunk[], homes: Map<string, SizedChunk[]>, besides?: string): string[] {
  // Those with a chunk of their own come first, since only the first few are shown.
  const owners = chunks.toSorted((a, b) => b.bytes - a.bytes).flatMap(({ owner }) => owner ?? []);
  const here = byModule(chunks, 'holds');
  return [...new Set([...owners, ...here.keys()])]
    .filter((module) => module !== besides && here.has(module))
    .map((module) => (here.get(module)?.length === homes.get(module)?.length ? module : `part of ${module}`));
}

function contentsOf(chunks: SizedChunk[], homes: Map<string, SizedChunk[]>, besides?: string): string {
  const shared = chunks.some(({ owner }) => !owner) ? ['shared code'] : [];
  return listed([...shared, ...codeIn(chunks, homes, besides)]) || 'shared code';
}

interface Row {
  module: string;
  own: SizedChunk[];
  others: SizedChunk[];
}

function describeRow({ module, own, others }: Row, homes: Map<string, SizedChunk[]>): string {
  const inOwn = codeIn(own, homes, module);
  const inOthers = contentsOf(others, homes, module);
  const size = kilobytes(bytesOf(others));
  if (own.length === 0) return `comes in ${size} with ${inOthers}`;
  const including = inOwn.length > 0 ? ` with ${listed(inOwn)}` : '';
  const besides = others.length > 0 ? `, and ${size} for ${inOthers}` : '';
  return `${kilobytes(bytesOf(own)).padStart(8)}${including}${besides}`;
}

/** The largest first, and the rest in one line. */
function describeModules(onDemand: SizedChunk[], homes: Map<string, SizedChunk[]>): string[] {
  const rows = [...byModule(onDemand, 'modules')]
    .filter(([module]) => homes.get(module)?.some(({ isOnEveryVisit }) => !isOnEveryVisit))
    .map(([module, chunks]): Row => ({
      module,
      own: chunks.filter(({ owner }) => owner === module),
      others: chunks.filter(({ owner }) => owner !== module),
    }))
    .sort((a, b) => bytesOf(b.own) - bytesOf(a.own) || (a.module < b.module ? -1 : 1));
  const shown = rows.length > MAX_ROWS + 1 ? rows.slice(0, MAX_ROWS) : rows;
  const rest = rows.slice(shown.length);
  const width = Math.max(...shown.map(({ module }) => module.length));
  const lines = shown.map((row) => `  ${row.module.padEnd(width)}  ${describeRow(row, homes)}`);
  const restBytes = bytesOf(rest.flatMap(({ own }) => own));
  return rest.length > 0
    ? [...lines, `  ${rest.length} more modules have ${kilobytes(restBytes)} in all.`]
    : lines;
}

/** `shells` has the bytes of the scripts that start the app, for each page that does. All bytes are gzipped. */
export function describeLazyModules(file: string, shells: number[], chunks: SizedChunk[]): string {
  const homes = byModule(chunks, 'holds');
  const always = chunks.filter(({ isOnEveryVisit }) => isOnEveryVisit);
  const onDemand = chunks.filter(({ isOnEveryVisit }) => !isOnEveryVisit);
  const extremes = [Math.min(...shells), Math.max(...shells)];
  const firstLoad = [...new Set(extremes.map((bytes) => kilobytes(bytes + bytesOf(always))))].join(' to ');
  const lines = [`The first load of ${file} is ${firstLoad}, gzipped.`];
  if (always.length > 0) {
    const names = contentsOf(always, homes);
    lines.push(`That includes ${kilobytes(bytesOf(always))} for ${names}, which every visit fetches.`);
  }
  const rows = describeModules(onDemand, homes);
  if (rows.length > 0) lines.push(`Another ${kilobytes(bytesOf(onDemand))} loads on demand:`, ...rows);
  return lines.join('\n');
}
