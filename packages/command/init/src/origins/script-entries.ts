// For bundlers whose entries are scripts. Parcel's are pages.
import { basename, extname, join } from 'node:path';
import type { FilePath, TextFile } from '@elm-parcel/core/base';
import { indentationAt, indentationOf, lineEndingOf, startsLine } from '../files/layout';
import {
  copyPage,
  linkedFile,
  moduleScript,
  removal,
  worksInPlace,
  type Replacement,
} from '../pages/copy-page';
import { writePagesFor } from '../pages/global-elm-pages';
import { scanHtml } from '../pages/html';
import { printPage } from '../pages/new-pages';
import { Site } from '../pages/site';
import { readTags } from '../pages/tags';
import { elmImportsOf, isCompiledElm } from '../survey/own-files';
import type { Survey } from '../survey/survey';

const ELEMENT_LOOKUP = /getElementById\(\s*["']([\w-]+)["']|querySelector\(\s*["']#([\w-]+)["']/g;

function writeEmptyPage(site: Site, scripts: FilePath[]): FilePath {
  const { draft } = site;
  const [name = ''] = scripts.map((script) => basename(script, extname(script))).slice(-1);
  const { page } = site.reserveFor(name);
  const lookups = scripts.flatMap((script) => [...(draft.read(script) ?? '').matchAll(ELEMENT_LOOKUP)]);
  const ids = [...new Set(lookups.map(([, byId, bySelector]) => byId ?? bySelector ?? ''))];
  const shown = scripts.map((script) => draft.show(script)).join(', ');
  draft.write(page, printPage(page, name, ids, scripts), `a page for ${shown}`);
  return page;
}

function scriptsAtEndOfBody(html: string, copy: FilePath, scripts: FilePath[]): Replacement {
  const end = readTags(html).find(({ name, isEnd }) => isEnd && name === 'body')?.start ?? html.length;
  const [before, after] = startsLine(html, end)
    ? [indentationOf(html), lineEndingOf(html) + indentationAt(html, end)]
    : ['', ''];
  return {
    start: end,
    end,
    text: scripts.map((script) => before + moduleScript(copy, script) + after).join(''),
  };
}

/** The copy loads the entries in place of the old bundle. */
function copyTemplate(site: Site, template: TextFile, scripts: FilePath[]): FilePath {
  const { draft } = site;
  const page = { ...template, text: template.text.replace(/<%[^]*?%>/g, '') };
  const copy = site.reserve('index').page;
  if (page.text !== template.text)
    draft.addToDo(
      `${draft.show(copy)} lacks the <% … %> parts of ${draft.show(page.path)}. Write their results there.`,
    );
  const bundles = scanHtml(page.text).scripts.filter(({ link }) => {
    const file = link && linkedFile(draft, page, link);
    if (file === undefined) return link !== undefined;
    return scripts.includes(file) || isCompiledElm(draft.read(file) ?? '');
  });
  const removals = bundles.map((script) => removal(page.text, script));
  const replacements = [...removals, scriptsAtEndOfBody(page.text, copy, scripts)];
  return copyPage(draft, page, new Map([[page.path, copy]]), replacements);
}

function loadsAsModules(survey: Survey, page: TextFile, scripts: FilePath[]): boolean {
  const modules = scanHtml(page.text).scripts.filter(({ isModule }) => isModule);
  const loaded = modules.map(({ link }) => link && linkedFile(survey.draft, page, link));
  return scripts.every((script) => loaded.includes(script)) && worksInPlace(survey, page);
}

/** Each of `entries` is the scripts of one bundle. Without any, those that import Elm are taken. */
export function writePagesForScripts(
  survey: Survey,
  entries: FilePath[][],
  templates: FilePath[],
): FilePath[] {
  const { draft } = survey;
  const importers = survey.scripts
    .filter((script) => elmImportsOf(script).length > 0)
    .map(({ path }) => [path]);
  const bundles = entries.length > 0 ? entries : importers;
  if (bundles.length === 0) return writePagesFor(survey, survey.mains);

  const indexPages = survey.pages.map(({ path }) => path).filter((path) => basename(path) === 'index.html');
  // webpack's own guide has a hand-written page in the output folder.
  const candidates = [...templates, ...indexPages, join(draft.root, 'dist/index.html')];
  const [template] = candidates.flatMap((path) => draft.inputs.read(path) ?? []);
  if (template && loadsAsModules(survey, template, bundles.flat())) return [template.path];
  const site = Site.choose(draft);
  if (template && !isCompiledElm(template.text))
    return [copyTemplate(site, template, [...new Set(bundles.flat())])];
  return bundles.map((scripts) => writeEmptyPage(site, scripts));
}
