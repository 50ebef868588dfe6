import { join } from 'node:path';
import type { Folder } from '../../../../../test/support/folder';

export interface Change {
  /** Its path in node_modules. */
  file: string;
  isMoved?: boolean;
  /** Another file, whose code it gets. */
  source?: string;
  /** Text to replace everywhere in it. */
  from?: string;
  to?: string;
}

export const LATER_RELEASE: Change = {
  file: '@parcel/core/lib/public/PluginOptions.js',
  from: 'this.#options.parcelVersion',
  to: '"2.99.0"',
};

/** Every Parcel that is started in the project has these changes. */
export function changeParcel(app: Folder, ...changes: Change[]): Folder {
  const preload = `--require ${JSON.stringify(join(import.meta.dirname, 'change-parcel.cjs'))}`;
  app.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} ${preload}`;
  app.env.CHANGES_TO_PARCEL = JSON.stringify(changes);
  return app;
}
