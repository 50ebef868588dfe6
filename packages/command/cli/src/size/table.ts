import type { FilePath, SizedFile, SizeReport } from '@elm-parcel/workspace';
import {
  byModule,
  byPackage,
  bytes,
  gzippedOf,
  largestFirst,
  nameOfChunk,
  percent,
  titleOf,
} from './wording';

/** Every package and module of each file, with its part of all the files. */
export function formatTable(report: SizeReport, root: FilePath): string {
  const { shell, chunks } = report;
  const total = gzippedOf([shell, ...chunks]);
  const width = Math.max(bytes(total).length, 'Gzipped'.length) + 2;
  const line = (size: string, part: string, name: string): string =>
    `${size.padStart(width)}${part.padStart(8)}  ${name}`;
  const row = (size: number, name: string): string => line(bytes(size), percent(size, total), name);

  const contentsOf = ({ shares }: SizedFile, indent: string): string[] =>
    byPackage(shares).flatMap((group) => [
      row(group.gzipped, indent + group.name),
      ...byModule(group.shares).map(({ name, gzipped }) => row(gzipped, `${indent}  ${name}`)),
    ]);
  const section = (file: SizedFile, name: string): string[] => [
    row(file.gzipped, name),
    ...contentsOf(file, '  '),
    '',
  ];

  const body =
    chunks.length === 0
      ? [...contentsOf(shell, ''), '']
      : [
          ...section(shell, 'Shell'),
          ...largestFirst(chunks).flatMap((chunk) => section(chunk, nameOfChunk(chunk))),
          row(shell.gzipped, 'In the shell'),
          row(total - shell.gzipped, chunks.length === 1 ? 'In 1 chunk' : `In ${chunks.length} chunks`),
        ];
  return [
    titleOf(report, root),
    '',
    line('Gzipped', 'Share', 'Code'),
    ...body,
    row(total, 'Bytes in all'),
  ].join('\n');
}
