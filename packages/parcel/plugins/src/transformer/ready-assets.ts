import type { TransformerResult } from '@parcel/types';
import type { InnerModule } from '@elm-parcel/workspace';
import type { Context } from './context';
import { digestOf } from './digest';
import { toParcelMap } from './output';

/**
 * Keeps an asset that we make out of Parcel's JavaScript pipeline. If another transformer is listed for Elm
 * files, Parcel hands it to ours once more, and the mark tells ours to leave it alone.
 */
export function asReady(asset: TransformerResult): TransformerResult {
  return { ...asset, pipeline: 'elm-internal', meta: { ...asset.meta, elmReady: true } };
}

/** A module that exports the expression as `body`, in the form in which Parcel's pipeline would have left it. */
export function bodyAsset({ asset, options }: Context, expression: InnerModule): TransformerResult {
  const id = digestOf(expression.specifier, 16);
  const local = `$${id}$export$body`;
  return asReady({
    type: 'js',
    uniqueKey: expression.specifier,
    // On the expression's first line, which has no mapping to shift.
    content: `${asset.env.shouldScopeHoist ? `var ${local}` : 'exports.body'} = ${expression.code.trimEnd()};\n`,
    map: toParcelMap(expression, options.projectRoot),
    sideEffects: false,
    symbols: new Map([['body', { local, loc: null }]]),
    meta: { id, staticExports: true },
  });
}
