// Parcel reads package.json with a parser that it asks for the dialect "json", which that parser does not define.
// @lezer/lr ignored this until 1.4.14, and now throws, so that no build starts. Only npm lets a package keep
// that release out of a project.
import { createRequire } from 'node:module';

interface Parser {
  dialects: Record<string, number>;
  parseDialect(this: Parser, names?: string): unknown;
}

function findParcelsParser(): Parser | undefined {
  try {
    const fromParcel = createRequire(require.resolve('@parcel/core'));
    const fromReader = createRequire(fromParcel.resolve('@mischnic/json-sourcemap'));
    return (fromReader('@lezer/lr') as { LRParser: { prototype: Parser } }).LRParser.prototype;
  } catch {
    // This Parcel reads JSON in another way.
    return undefined;
  }
}

export function allowJsonDialect(): void {
  const parser = findParcelsParser();
  const parseDialect = parser?.parseDialect;
  if (!parser || !parseDialect) return;
  parser.parseDialect = function (names) {
    return parseDialect.call(this, names === 'json' && !('json' in this.dialects) ? undefined : names);
  };
}
