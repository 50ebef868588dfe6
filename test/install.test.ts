import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open, openBuilt } from './support/browser';
import { NPM_ELM, OFFLINE_HOME } from './support/elm';
import { npm, pack } from './support/install';
import { commandsFor, expectWorkingInstall, MANAGERS, uninstalledProject } from './support/managers';
import { example, project } from './support/project';
import { readmeBlocks, runInShell, serveInShell } from './support/readme';

const TARBALL = 'path/to/parcel-config-elm-0.1.0.tgz';

test.each([
  ['with Parcel', (tarball: string) => [['parcel', NPM_ELM, tarball]]],
  ['after Parcel', (tarball: string) => [['parcel', NPM_ELM], [tarball]]],
])('the tarball, installed %s, builds a page', { timeout: 600_000 }, async (_, steps) => {
  const app = example('several-mains').remove('node_modules', 'package-lock.json');
  for (const packages of steps(pack(app.path('../packed')))) npm(app, 'install', '--save-dev', ...packages);
  npm(app, 'exec', '--', 'parcel', 'build', 'src/index.html');
  const tab = await openBuilt(app);
  await tab.page.click('text=Apples');
  await tab.shows('You have: Apples');
  expect(npm(app, 'exec', '--', 'parcel-elm', 'types')).toContain('Wrote src/Shop.elm.d.ts');
});

test.each(Object.keys(MANAGERS))('%s installs the tarball', { timeout: 600_000 }, async (manager) => {
  const app = uninstalledProject(manager);
  const commands = commandsFor('Other package managers', manager);
  await runInShell(app, commands.replace(TARBALL, pack(app.path('../packed'))));
  await expectWorkingInstall(app);
});

test("the README's quick start works as written, in an empty folder", { timeout: 600_000 }, async () => {
  const app = project();
  app.remove(...readdirSync(app.root));
  // It names Elm 0.19.1, whichever compiler the other tests use.
  app.env.ELM_HOME = OFFLINE_HOME;
  const [setUp, ...files] = readmeBlocks('Quick start');
  const [develop, ship] = files.pop().code.trim().split('\n');
  await runInShell(app, setUp.code.replace(TARBALL, pack(app.path('../packed'))));
  for (const { code } of files) app.write({ [/src\/\S+/.exec(code)[0]]: code });

  await runInShell(app, ship);
  await (await openBuilt(app)).shows('Hello');
  const tab = await open(await serveInShell(app, develop));
  await tab.shows('Hello');
  app.edit('src/Main.elm', 'Hello', 'Goodbye');
  await tab.shows('Goodbye');
});
