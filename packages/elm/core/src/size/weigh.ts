import { gzipSync } from 'node:zlib';
import { getOrAdd, sortedUnique, type ModuleName } from '../base';
import { deflateCosts } from './deflate-costs';
import { stretchesOf, type Minify, type Stretch } from './minified';
import { keyOf, Owners, WRAPPER } from './owners';
import type { Share, SizedFile, SizeReport } from './report';
import { printScripts } from './scripts';
import type { Subject, Variant } from './subject';

const GZIP_HEADER_BYTES = 10;

export type Weights = Pick<SizeReport, 'shell' | 'chunks'>;

export function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** Whole numbers in the same proportions, which add up to `total`. */
function scaleTo(total: number, parts: number[]): number[] {
  const whole = sum(parts);
  let passed = 0;
  const boundary = (): number => Math.round((passed / whole) * total);
  return parts.map((part) => {
    const start = boundary();
    passed += part;
    return boundary() - start;
  });
}

/** Each value gets the bits that gzip spent on its text, and a like part of what gzip spent on headers. */
function weighFile(stretches: Stretch[], owners: Owners, neededBy: ModuleName[]): SizedFile {
  const bytes = Buffer.from(stretches.map(({ text }) => text).join(''));
  const gzipped = gzipSync(bytes, { level: 9 });
  const costs = deflateCosts(gzipped.subarray(GZIP_HEADER_BYTES), bytes.length);
  const tallies = new Map<string, { share: Share; bits: number }>();
  let offset = 0;
  for (const { text, definition } of stretches.filter((each) => each.text !== '')) {
    const owner = definition ? owners.of(definition) : WRAPPER;
    const tally = getOrAdd(tallies, keyOf(owner), () => ({
      share: { ...owner, gzipped: 0, minified: 0 },
      bits: 0,
    }));
    const length = Buffer.byteLength(text);
    tally.share.minified += length;
    for (const cost of costs.subarray(offset, (offset += length))) tally.bits += cost;
  }
  const all = [...tallies.values()];
  const scaled = scaleTo(
    gzipped.length,
    all.map(({ bits }) => bits),
  );
  const shares = all.map(({ share }, index) => ({ ...share, gzipped: scaled[index] ?? 0 }));
  return { neededBy, gzipped: gzipped.length, minified: bytes.length, shares };
}

export async function weigh(
  subject: Subject,
  variant: Variant,
  minify: Minify | undefined,
): Promise<Weights> {
  const owners = new Owners(subject.compiled.job.project);
  const scripts = printScripts(subject, variant);
  const users = scripts.chunks.map((): ModuleName[] => []);
  for (const [module, indexes] of variant.lazy?.modules ?? [])
    for (const index of indexes) users[index]?.push(module);

  const shell = weighFile(await stretchesOf(scripts.shell, minify), owners, []);
  const chunks: SizedFile[] = [];
  for (const [index, script] of scripts.chunks.entries())
    chunks.push(weighFile(await stretchesOf(script, minify), owners, sortedUnique(users[index] ?? [])));
  return { shell, chunks };
}
