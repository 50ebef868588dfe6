// Pages for mains that have none.
import type { FilePath } from '@elm-parcel/core/base';
import type { Main } from '../survey/elm-projects';
import { importsOf, urlFrom } from './imports';
import { slug, type Site } from './site';
import { emptyFlagsOf, surfaceOf } from './starting';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function printPage(page: FilePath, title: string, ids: string[], scripts: FilePath[]): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '  <head>',
    '    <meta charset="utf-8" />',
    '    <meta name="viewport" content="width=device-width, initial-scale=1" />',
    `    <title>${escapeHtml(title)}</title>`,
    '  </head>',
    '  <body>',
    ...ids.map((id) => `    <div id="${escapeHtml(id)}"></div>`),
    ...scripts.map((script) => `    <script type="module" src="${urlFrom(page, script)}"></script>`),
    '  </body>',
    '</html>\n',
  ].join('\n');
}

function writePage(site: Site, mains: Main[]): FilePath {
  const { draft } = site;
  const names = mains.map(({ name }) => name).join(', ');
  const { page, script } = site.reserveFor(mains[0]?.name ?? '');
  const { lines, variables } = importsOf(mains, script);
  const ids: string[] = [];
  const calls = mains.map((main, index) => {
    const settings: string[] = [];
    if (['node', 'unknown'].includes(surfaceOf(main))) {
      const id = ids.includes(slug(main.name)) ? `${slug(main.name)}-${index + 1}` : slug(main.name);
      ids.push(id);
      settings.push(`node: document.getElementById('${id}')`);
    }
    const flags = emptyFlagsOf(main);
    if (flags !== undefined) {
      settings.push(`flags: ${flags}`);
      draft.addToDo(`Give ${main.name} its real flags. ${draft.show(script)} passes empty ones.`);
    }
    return `${variables[index]}.${main.name}.init(${settings.length > 0 ? `{ ${settings.join(', ')} }` : ''});`;
  });
  draft.write(page, printPage(page, names, ids, [script]), `a page for ${names}`);
  draft.write(script, [...lines, '', ...calls, ''].join('\n'), `starts ${names}`);
  return page;
}

/** A main that may take over the whole body gets a page of its own. The others share one. */
export function writeNewPages(site: Site, mains: Main[]): FilePath[] {
  const shared = mains.filter((main) => ['node', 'nothing'].includes(surfaceOf(main)));
  const drawsIntoNodes = shared.some((main) => surfaceOf(main) === 'node');
  const alone = mains.filter((main) => !shared.includes(main)).map((main) => [main]);
  // Workers draw nothing, so they fit on any page.
  if (!drawsIntoNodes && alone[0]) alone[0].push(...shared.splice(0));
  const groups = [...alone, shared].filter((group) => group.length > 0);
  const position = ([first]: Main[]): number => mains.findIndex((main) => main === first);
  return groups.sort((a, b) => position(a) - position(b)).map((group) => writePage(site, group));
}
