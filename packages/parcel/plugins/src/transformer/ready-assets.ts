import type { TransformerResult } from '@parcel/types';
import type { Printed } from '@elm-parcel/core';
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

/** Collects code that skips Parcel's JavaScript pipeline, in the form that the pipeline would have left it. */
export class ReadyAssets {
  readonly assets: TransformerResult[] = [];

  constructor(readonly context: Context) {}

  /** Makes a module that exports the expression as `body`, and returns its specifier. */
  add = (expression: Printed): string => {
    const { asset, host } = this.context;
    const uniqueKey = `elm-body-${asset.id}-${this.assets.length}`;
    const id = digestOf(uniqueKey, 16);
    const local = `$${id}$export$body`;
    this.assets.push(
      asReady({
        type: 'js',
        uniqueKey,
        // On the expression's first line, which has no mapping to shift.
        content: `${asset.env.shouldScopeHoist ? `var ${local}` : 'exports.body'} = ${expression.code.trimEnd()};\n`,
        map: toParcelMap(expression, host.root),
        sideEffects: false,
        symbols: new Map([['body', { local, loc: null }]]),
        meta: { id, staticExports: true },
      }),
    );
    return uniqueKey;
  };
}
