// How the URL of a page, the public URL and the output folder belong together.
import type { Job } from './run/job';

export type Address = Pick<Job, 'url' | 'folderUrl' | 'publicUrl'> & {
  /** The page's path below the output folder, as it is in the URL. It starts with no slash. */
  path: string;
};

export const TIME_LIMIT_MS = 10_000;

const isFull = (url: string): boolean => /^https?:\/\//i.test(url);

/** `written` is a full URL, or a path with or without that of the public URL. Nothing if it is neither. */
export function addressOf(written: string, publicUrl: string): Address | undefined {
  const prefix = /^(https?:)?\//i.test(publicUrl) ? publicUrl.replace(/\/?$/, '/') : undefined;
  if (isFull(written) ? !URL.canParse(written) : !written.startsWith('/')) return undefined;
  const { origin } = isFull(written) ? new URL(written) : new URL(prefix ?? '/', 'http://localhost');
  // Joined as text, since a path such as `//host` must not be taken for another site.
  const url = new URL(isFull(written) ? written : origin + written);
  const folder = new URL(prefix ?? '/', origin);

  // If the files are on another host, the pages are at the top of theirs.
  const base = folder.origin === origin ? folder.pathname : '/';
  if (!`${url.pathname}/`.startsWith(base)) url.pathname = base + url.pathname.slice(1);
  return { url: url.href, folderUrl: folder.href, publicUrl: prefix, path: url.pathname.slice(base.length) };
}
