import { join } from 'node:path';
import { isInside, ok, type FilePath, type Result } from '@elm-parcel/core/base';
import { JsonFile } from '../../files/json-file';
import { applyEdits, moduleScript } from '../../pages/copy-page';
import { Site } from '../../pages/site';
import type { UsedFramework } from '../../survey/framework';
import { addOption } from '../../survey/options';
import type { Survey } from '../../survey/survey';
import { addToDoForWorkers } from '../leftovers';
import { addToDoForViteScripts } from '../vite';
import { printElmLandPage } from './elm-land-page';
import { carryProxy } from './elm-land-proxy';
import { writeElmLandScript } from './elm-land-script';
import { mendRelativeLinks } from './static-links';

function carryDebugger({ draft, manifest }: Survey, config: JsonFile): void {
  const shown = draft.show(config.path);
  if (!config.get('app', 'elm', 'development', 'debugger'))
    addOption(manifest, ['debug'], false, `from ${shown}`);
  if (config.get('app', 'elm', 'production', 'debugger')) {
    draft.addToDo(
      `${shown} asks for the debugger in production, but "elm-land build" leaves it out, and so does this build. ` +
        'To ship it, set the option "debug" to { "production": true }.',
    );
  }
}

export function moveFromElmLand(survey: Survey, framework: UsedFramework): Result<FilePath[]> {
  const { draft } = survey;
  const { directory } = framework.project;
  const opened = JsonFile.open(draft, join(directory, 'elm-land.json'));
  if (!opened.ok) return opened;
  const config = opened.value;
  const shown = draft.show(config.path);
  const { page, script } = Site.choose(draft).reserve('index');

  // The starter comes in last, since its URL is right already.
  const html = printElmLandPage(config);
  const from = join(directory, '.elm-land', 'server', 'index.html');
  const endOfBody = html.lastIndexOf('  </body>');
  const edits = [
    ...mendRelativeLinks(draft, framework, { html, from, to: page }),
    { start: endOfBody, end: endOfBody, text: `    ${moduleScript(page, script)}\n` },
  ];
  draft.write(page, applyEdits(html, edits), `the page that "html" in ${shown} describes`);

  const listed = config.get('app', 'env');
  writeElmLandScript(draft, framework, script, Array.isArray(listed) ? [...new Set(listed.map(String))] : []);
  carryDebugger(survey, config);
  carryProxy(survey, config);
  const inSources = survey.scripts.filter(({ path }) => isInside(join(directory, 'src'), path));
  addToDoForViteScripts(survey, inSources);
  addToDoForWorkers(survey, inSources);
  draft.addToDo(
    `Builds read only "router" from ${shown}. Change the page in ${draft.show(page)}, and the variables in ${draft.show(script)}.`,
  );
  return ok([page]);
}
