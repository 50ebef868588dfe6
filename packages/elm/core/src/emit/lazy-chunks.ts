import type { LazyChunk } from '../transform';
import type { Built } from './built';
import { labelChunks, type ChunkLabel } from './chunk-labels';
import { onOneLine, type Style } from './enclose';
import { locatorsWithExcerpts } from './excerpts';
import { print, type Piece, type Printed } from './print';

export type PrintedLazyChunk = Printed & ChunkLabel;

/** A script that leaves one function for the loader, in the form that `page/lazy/chunks.ts` calls. */
function piecesOf(
  { definitions, ofShell, ofNeeds, values, slotsForShell }: LazyChunk,
  compact: boolean | undefined,
): Piece[] {
  const pieces: Piece[] = [
    `self.parcelElmChunk = function (${['$own', '$needs', ...ofShell].join(', ')}) { 'use strict';`,
    ...[...ofNeeds].map(([name, [need, value]]) => `var ${name} = $needs[${need}][${value}];`),
  ];
  for (const definition of definitions) {
    pieces.push(compact ? onOneLine(definition) : definition);
    // At once, since a later constant may ask for it by way of the shell.
    for (const name of new Set([...definition.names, ...definition.assigns])) {
      const slot = values.get(name);
      if (slot !== undefined && slot < slotsForShell) pieces.push(`$own[${slot}] = ${name};`);
    }
  }
  const forChunks = [...values.keys()].slice(slotsForShell);
  if (forChunks.length > 0) pieces.push(`$own.push(${forChunks.join(', ')});`);
  return [...pieces, '};'];
}

export function printLazyChunks({ lazy, compiled }: Built, { locator, compact }: Style): PrintedLazyChunk[] {
  if (!lazy) return [];
  const contents = lazy.chunks.map(({ definitions }) => definitions);
  const locators = locator && locatorsWithExcerpts(locator, contents);
  return labelChunks(lazy, compiled.job).map(({ chunk, label }, index) => ({
    ...print(piecesOf(chunk, compact), locators?.[index]),
    ...label,
  }));
}
