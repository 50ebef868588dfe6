import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from '../../../../test/support/paths';

/** A file of this package, as unplugin-elm holds it. */
export const load = (file: string) =>
  createRequire(import.meta.url)(
    join(ROOT, 'packages/unplugin/dist/node_modules/@elm-parcel/modules/dist', file),
  );
