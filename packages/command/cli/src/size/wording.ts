// The names and numbers that the text and the page have in common.
import {
  bareRelativePath,
  getOrAdd,
  listed,
  type FilePath,
  type Share,
  type SizedFile,
  type SizeReport,
} from '@elm-parcel/workspace';

export const OWN_CODE = 'Your code';

export function bytes(count: number): string {
  return count.toLocaleString('en-US');
}

export function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}

export function titleOf({ entries }: SizeReport, root: FilePath): string {
  return listed(entries.map((path) => bareRelativePath(root, path)));
}

export function nameOfChunk({ neededBy }: SizedFile): string {
  if (neededBy.length === 0) return 'Chunk';
  return neededBy.length === 1 ? `Chunk of ${listed(neededBy)}` : `Chunk shared by ${listed(neededBy)}`;
}

export function gzippedOf(parts: { gzipped: number }[]): number {
  return parts.reduce((total, { gzipped }) => total + gzipped, 0);
}

export function largestFirst<Part extends { gzipped: number }>(parts: Part[]): Part[] {
  return parts.toSorted((a, b) => b.gzipped - a.gzipped);
}

export interface Group {
  name: string;
  gzipped: number;
  shares: Share[];
}

export function groupBy(shares: Share[], nameOf: (share: Share) => string): Group[] {
  const groups = new Map<string, Share[]>();
  for (const share of shares) getOrAdd(groups, nameOf(share), () => []).push(share);
  return largestFirst([...groups].map(([name, own]) => ({ name, gzipped: gzippedOf(own), shares: own })));
}

export function byPackage(shares: Share[]): Group[] {
  return groupBy(shares, (share) => share.package ?? OWN_CODE);
}

export function byModule(shares: Share[]): Group[] {
  return groupBy(shares, (share) => share.module);
}
