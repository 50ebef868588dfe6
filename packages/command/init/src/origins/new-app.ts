import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FilePath } from '@elm-parcel/core/base';
import { isTaken } from '../files/draft';
import { urlFrom } from '../pages/imports';
import { firstFree, Site } from '../pages/site';
import type { Survey } from '../survey/survey';

const PACKAGES_OF_THE_APP = ['elm/browser', 'elm/html'];

function template(name: string): string {
  return readFileSync(join(__dirname, '../../template', name), 'utf8');
}

/** Writes a small app that shows a flag, a port and an image. */
export function writeNewApp({ draft, projects: [project] }: Survey): FilePath[] {
  const sources =
    project?.sourceDirectories.find((each) => each === join(draft.root, 'src')) ??
    project?.sourceDirectories[0];
  const folder = sources ?? join(draft.root, 'src');
  const main = join(folder, 'Main.elm');
  const logo = `${firstFree('logo', (name) => !isTaken(join(folder, `${name}.svg`)))}.svg`;
  const { page, script } = Site.choose(draft).reserve('index');

  draft.write(
    main,
    template('Main.elm').replace('logo.svg', logo),
    'an app with a flag, a port and an image',
  );
  draft.write(join(folder, logo), template('logo.svg'), 'the image');
  draft.write(page, template('index.html'), 'its page');
  draft.write(
    script,
    template('index.js').replace('./Main.elm', () => urlFrom(script, main)),
    'starts the app',
  );

  const { direct = {} } = (project?.outline.dependencies ?? {}) as { direct?: object };
  for (const name of project ? PACKAGES_OF_THE_APP : [])
    if (!(name in direct)) draft.addToDo(`Run "npx elm install ${name}", which the app needs.`);
  return [page];
}
