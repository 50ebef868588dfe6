import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { getOrAdd } from '../base';
import type { Definition } from '../program';
import { countLines, type Locator, type Source } from './source-locator';

/** A definition, other text for one, or lines that come from no source. */
export type Piece = Definition | { of: Definition; code: string } | string;

export interface SourceMapJson {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Printed {
  code: string;
  map?: SourceMapJson;
}

function codeOf(piece: Piece): string {
  return typeof piece === 'string' ? piece : piece.code;
}

/** Every line gets a mapping, since tools look for one only on the line that they ask about. */
function mapPieces(pieces: Piece[], locator: Locator): SourceMapJson {
  const sources = new Map<Source, number>();
  const names = new Map<string, number>();
  const lines: SourceMapSegment[][] = [];
  for (const piece of pieces) {
    const location = typeof piece === 'string' ? undefined : locator.locate('of' in piece ? piece.of : piece);
    const source = location && getOrAdd(sources, location.source, () => sources.size);
    const name = location?.name && getOrAdd(names, location.name, () => names.size);
    for (let line = 0, count = countLines(codeOf(piece)); line < count; line++) {
      if (!location || source === undefined) lines.push([]);
      else if (typeof name === 'number') lines.push([[0, source, location.line, 0, name]]);
      else lines.push([[0, source, location.line + line, 0]]);
    }
  }
  return {
    version: 3,
    sources: [...sources.keys()].map((source) => source.name),
    sourcesContent: [...sources.keys()].map((source) => source.content),
    names: [...names.keys()],
    mappings: encode(lines),
  };
}

/** Without a locator, nothing is spent on a map. */
export function print(pieces: Piece[], locator?: Locator): Printed {
  return { code: `${pieces.map(codeOf).join('\n')}\n`, map: locator && mapPieces(pieces, locator) };
}
