// The specifiers in the imports that we write.
import { dirname, isAbsolute, resolve } from 'node:path';
import { relativePath, type FilePath } from '@elm-parcel/workspace';

/** Goes before an absolute path. Parcel's own specifiers cannot leave a drive. */
export const OTHER_DRIVE_SCHEME = 'elm-file:';

/** A path as a relative URL. It is all ASCII and has no quotes, since Parcel's packager trips over both. */
export function relativeSpecifier(from: FilePath, to: FilePath): string {
  const path = relativePath(dirname(from), to);
  const url = path.replace(/[^\w./@-]+/gu, encodeURIComponent);
  return isAbsolute(path) ? OTHER_DRIVE_SCHEME + url : url;
}

/** The file that `relativeSpecifier` was given. */
export function fileOfSpecifier(from: FilePath, specifier: string): FilePath {
  const url = specifier.startsWith(OTHER_DRIVE_SCHEME)
    ? specifier.slice(OTHER_DRIVE_SCHEME.length)
    : specifier;
  return resolve(dirname(from), decodeURIComponent(url));
}
