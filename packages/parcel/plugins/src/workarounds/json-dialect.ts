import { createRequire } from 'node:module';
import type { Description } from './shared/description';
import type { Missing, Patch } from './shared/guard';
import { loadedFileOf } from './shared/loaded-files';

export const description: Description = {
  name: 'json-dialect',
  fault:
    'Parcel reads package.json with a parser that it asks for the dialect "json", which that parser ' +
    'does not define. @lezer/lr 1.4.14 throws on this, so that no build starts. Only npm lets a package ' +
    'keep that release out of a project.',
  upstream: 'none found',
  testedOn: ['2.16.0', '2.16.4'],
  whenOff: 'With @lezer/lr 1.4.14, builds may fail with "Undefined dialect json specified".',
};

interface Parser {
  dialects?: Record<string, number>;
  parseDialect?(this: Parser, names?: string): unknown;
}

function patchParser(parser: Parser): void {
  const { parseDialect } = parser;
  if (typeof parseDialect !== 'function') return;
  parser.parseDialect = function (names) {
    return parseDialect.call(this, names === 'json' && this.dialects?.json === undefined ? undefined : names);
  };
}

function patchParcelsReader(): Missing {
  try {
    const fromParcel = createRequire(loadedFileOf('@parcel/core') ?? require.resolve('@parcel/core'));
    const reader = fromParcel.resolve('@mischnic/json-sourcemap');
    patchParser(createRequire(reader)('@lezer/lr').LRParser.prototype);
    // Whatever form the parser has, this shows whether the fault is gone.
    fromParcel(reader).parse('{}');
    return undefined;
  } catch {
    return "the Lezer parser in Parcel's reader of JSON";
  }
}

/** Patches the parser at once. What it gives only tells the guard how that went. */
export function allowJsonDialect(): Patch {
  const missing = patchParcelsReader();
  return { description, isForFailures: true, apply: () => missing };
}
