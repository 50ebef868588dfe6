import { join, relative } from 'node:path';
import type { Host, Result } from '@elm-parcel/core/base';
import { select, type Mention, type Selection } from '@elm-parcel/core/source';

/** For paths and globs as a command line has them. */
export function selectPaths(host: Host, paths: string[]): Promise<Result<Selection>> {
  // Paths are relative to a file, and messages say to which. This one stands for the folder.
  const from = join(host.root, 'the current folder');
  const mentions = paths.map((path): Mention => ({
    // Here a leading slash is the file system's root, and not the project's. Two start a network share.
    text: /^\/(?!\/)/.test(path) ? relative(host.root, path) : path,
    from: [from],
    place: () => undefined,
  }));
  return select(host, { kind: 'paths', mentions, from });
}
