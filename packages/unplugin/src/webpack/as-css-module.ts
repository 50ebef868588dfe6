import type { LoaderContext } from 'webpack';
import { pathOf } from '@elm-parcel/modules';

/**
 * A loader that runs before css-loader, which scopes a stylesheet's classes only if its name says `.module`. The name
 * that our request gives the file is lost on the way through style-loader and its like, so it is given once more.
 */
export default function asCssModule(this: LoaderContext<unknown>, source: string): string {
  const value = pathOf({ kind: 'stylesheet', file: this.resourcePath, text: '' });
  const named = new Proxy(this._module ?? {}, {
    get: (module, key) => (key === 'matchResource' ? value : Reflect.get(module, key)),
  });
  Object.defineProperty(this, '_module', { value: named });
  return source;
}
