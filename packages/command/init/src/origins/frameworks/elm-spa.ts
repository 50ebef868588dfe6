// elm-spa serves public/index.html, which loads the compiler's output and then starts Main from the global `Elm`.
import { join } from 'node:path';
import type { FilePath, TextFile } from '@elm-parcel/core/base';
import { lineEndingOf } from '../../files/layout';
import { applyEdits, moduleScript, type Replacement } from '../../pages/copy-page';
import { unindent, writePagesFor } from '../../pages/global-elm-pages';
import { scanHtml, type Script } from '../../pages/html';
import { urlFrom } from '../../pages/imports';
import { Site } from '../../pages/site';
import type { UsedFramework } from '../../survey/framework';
import type { Survey } from '../../survey/survey';
import { addToDoForMatches, addToDoForWorkers } from '../leftovers';
import { mendRelativeLinks } from './static-links';

const isOutput = ({ link }: Script): boolean => /(^|\/)dist\/elm\.js$/.test(link?.path ?? '');

/**
 * Hot reload needs a module, and that runs only once the page is parsed. So each classic script after it is deferred
 * too, which keeps their order and their global variables. Only one in a file of its own can be.
 */
function defer(site: Site, page: TextFile, copy: FilePath, script: Script): Replacement[] {
  const { start, end, code, isModule, isDeferred } = script;
  if (isModule || isDeferred) return [];
  const afterName = start + '<script'.length;
  if (code === undefined) return [{ start: afterName, end: afterName, text: ' defer' }];
  const path = site.reserve('inline').script;
  const reason = `an inline script of ${site.draft.show(page.path)}`;
  site.draft.write(path, unindent(code) + lineEndingOf(page.text), reason);
  return [{ start, end, text: `<script defer src="${urlFrom(copy, path)}"></script>` }];
}

function copyForParcel(
  survey: Survey,
  framework: UsedFramework,
  page: TextFile,
  [output, ...later]: [Script, ...Script[]],
): FilePath {
  const { draft } = survey;
  const site = Site.choose(draft);
  const { page: copy, script } = site.reserve('index');
  const lines = [
    `import { Elm } from '${urlFrom(script, framework.main.file.path)}';`,
    '',
    'window.Elm = Elm;',
    '',
  ];
  draft.write(script, lines.join(lineEndingOf(page.text)), 'imports Main for that page');
  const edits = [
    { start: output.start, end: output.end, text: moduleScript(copy, script) },
    ...later.flatMap((each) => defer(site, page, copy, each)),
    ...mendRelativeLinks(draft, framework, { html: page.text, from: page.path, to: copy }),
  ];
  draft.write(copy, applyEdits(page.text, edits), `a copy of ${draft.show(page.path)} for Parcel`);
  addToDoForWorkers(survey, [page]);
  return copy;
}

export function moveFromElmSpa(survey: Survey, framework: UsedFramework): FilePath[] {
  const page = survey.draft.inputs.read(join(framework.project.directory, 'public', 'index.html'));
  const scripts = page ? scanHtml(page.text).scripts : [];
  const output = scripts.find(isOutput);
  if (page && output)
    return [copyForParcel(survey, framework, page, [output, ...scripts.slice(scripts.indexOf(output) + 1)])];

  const pages = writePagesFor(survey, [framework.main]);
  const advice = "this starts Main. Check that Parcel's page gives it the same flags and ports.";
  addToDoForMatches(survey, survey.scripts, /\bElm\.Main\.init\b/g, advice);
  return pages;
}
