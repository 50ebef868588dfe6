import type { TransformerResult } from '@parcel/types';
import { hash, type Printed } from '@elm-parcel/core';
import type { Context } from './context';
import { toParcelMap } from './output';

/** Collects code that skips Parcel's JavaScript pipeline, in the form that the pipeline would have left it. */
export class ReadyAssets {
  readonly assets: TransformerResult[] = [];

  constructor(readonly context: Context) {}

  /** Makes a module that exports the expression as `body`, and returns its specifier. */
  add = (expression: Printed): string => {
    const { asset, host } = this.context;
    const uniqueKey = `elm-body-${asset.id}-${this.assets.length}`;
    const id = hash(uniqueKey).slice(0, 16);
    const local = `$${id}$export$body`;
    this.assets.push({
      type: 'js',
      uniqueKey,
      pipeline: 'elm-internal',
      // On the expression's first line, which has no mapping to shift.
      content: `${asset.env.shouldScopeHoist ? `var ${local}` : 'exports.body'} = ${expression.code.trimEnd()};\n`,
      map: toParcelMap(expression, host.root),
      sideEffects: false,
      symbols: new Map([['body', { local, loc: null }]]),
      meta: { id, staticExports: true },
    });
    return uniqueKey;
  };
}
