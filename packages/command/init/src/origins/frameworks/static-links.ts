// In a framework's page, a URL from the site's root or to a static file stays as it is. The build leaves it alone too.
import { join } from 'node:path';
import type { FilePath } from '@elm-parcel/core/base';
import { FRAMEWORKS } from '@elm-parcel/core/source';
import type { Draft } from '../../files/draft';
import type { Replacement } from '../../pages/copy-page';
import { findLinked, scanHtml, type Link } from '../../pages/html';
import { urlFrom } from '../../pages/imports';
import type { UsedFramework } from '../../survey/framework';

export interface MovedPage {
  html: string;
  /** Where the framework had it. */
  from: FilePath;
  to: FilePath;
}

/** Edits for the other relative URLs, which Parcel would look for beside the new page. */
export function mendRelativeLinks(
  draft: Draft,
  { name, project }: UsedFramework,
  page: MovedPage,
): Replacement[] {
  const inStaticFolder = join(project.directory, FRAMEWORKS[name].staticFolder, 'index.html');
  const staysAsItIs = (link: Link): boolean =>
    link.path.startsWith('/') || findLinked(draft.inputs, inStaticFolder, link, []) !== undefined;
  const others = scanHtml(page.html).links.filter((link) => !staysAsItIs(link));
  return others.map((link) => {
    const file = findLinked(draft.inputs, page.from, link, []);
    // A file that is not there may be one that another tool builds into the static folder.
    const fromRoot = `/${page.html.slice(link.start, link.end).replace(/^(\.\.?\/)+/, '')}`;
    return { ...link, text: file === undefined ? fromRoot : urlFrom(page.to, file) };
  });
}
