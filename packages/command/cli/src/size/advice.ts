import { join } from 'node:path';
import { bareRelativePath, type Advice, type FilePath, type SizeReport } from '@elm-parcel/workspace';
import { bytes, percent } from './wording';

type Suggestion = Extract<Advice, { kind: 'lazy' }>;

export function describeGain({ before, after }: Suggestion): string {
  const gain = `${bytes(before - after)} bytes (${percent(before - after, before)})`;
  return `With the loader paid for, the front page's load shrinks by ${gain}, from ${bytes(before)} to ${bytes(after)}.`;
}

export function describeManifest({ directory }: Suggestion, root: FilePath): string {
  return `Put this under "parcel-elm" in ${bareRelativePath(root, join(directory, 'package.json'))}:`;
}

export function lineOfOption({ option }: Suggestion): string {
  return `"lazy": [${option.map((path) => JSON.stringify(path)).join(', ')}]`;
}

/** Gives paragraphs. */
export function formatAdvice({ advice, chunks }: SizeReport, root: FilePath): string[] {
  if (!advice) return [];
  if (advice.kind === 'unsure') return [`No lazy modules can be suggested. ${advice.reason}`];
  if (advice.kind === 'nothing')
    return [`No ${chunks.length > 0 ? 'other ' : ''}module was found that is worth making lazy.`];
  const line = (own: string, shared: string, name: string): string =>
    `${own.padStart(9)}${shared.padStart(9)}  ${name}`;
  return [
    'These modules are worth making lazy, since the front page does not need them:',
    [
      line('Gain', 'Shared', 'Module'),
      ...advice.gains.map(({ own, shared, module }) => line(bytes(own), bytes(shared), module)),
    ].join('\n'),
    `${describeGain(advice)}\n${describeManifest(advice, root)}`,
    `  ${lineOfOption(advice)}`,
  ];
}
