import { createRequire } from 'node:module';
import type { Description } from './shared/description';

export const description: Description = {
  name: 'json-dialect',
  fault:
    'Parcel reads package.json with a parser that it asks for the dialect "json", which that parser ' +
    'does not define. @lezer/lr 1.4.14 throws on this, so that no build starts. Only npm lets a package ' +
    'keep that release out of a project.',
  upstream: 'none found',
  testedOn: ['2.16.4'],
  whenOff: 'With @lezer/lr 1.4.14, builds may fail with "Undefined dialect json specified".',
};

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
