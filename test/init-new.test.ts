// The commands of the README and of docs/installing.md, as they are written there, in an empty folder.
import { expect, test } from 'vitest';
import { open, openBuilt } from './support/browser';
import { COMPILER, ELM_VERSION } from './support/elm';
import { IMAGE_WIDTHS } from './support/images';
import { changedSince, contentsOf, folderWith, TARBALL } from './support/init';
import { pack } from './support/install';
import { quickStart, SETUPS, uninstalledProject } from './support/managers';
import { useMemoryDisk } from './support/memory-disk';
import { runInShell, serveInShell } from './support/readme';

const LOCK_FILES = {
  npm: 'package-lock.json',
  pnpm: 'pnpm-lock.yaml',
  Bun: 'bun.lock',
  'Yarn 1': 'yarn.lock',
  'Yarn 4': 'yarn.lock',
};

test.each(SETUPS)('$title starts a new app', { timeout: 600_000 }, async (setup) => {
  const { manager } = setup;
  if (manager === 'npm') useMemoryDisk();
  const app = uninstalledProject(setup, folderWith());
  // A new project gets Elm 0.19.1, unless the user has another.
  if (ELM_VERSION !== '0.19.1') app.install('../bin/elm', COMPILER).env.PATH += `:${app.path('../bin')}`;
  const { add, init } = quickStart(manager);
  await runInShell(app, add.replace(TARBALL, pack(app.path('../packed'))));
  // There, two of the managers lock their lock files.
  const output = await runInShell(app, `CI=true ${init}`);
  const [serve, ship] = [/To develop: (.*)/, /To ship: +(.*)/].map((pattern) => pattern.exec(output)[1]);
  expect(new Set(Object.values(LOCK_FILES).filter((file) => app.exists(file)))).toEqual(
    new Set([LOCK_FILES[manager]]),
  );
  expect(JSON.parse(app.read('elm.json'))['elm-version']).toBe(ELM_VERSION);

  const before = contentsOf(app);
  expect(await runInShell(app, init)).toContain('The project is set up already. Nothing was changed.');
  expect(changedSince(before, app)).toEqual([]);

  // Whoever clones the project must get as far. These two managers ask about install scripts.
  if (manager === 'pnpm' || setup.isOnNewestNode)
    await runInShell(app.remove('node_modules'), `${manager} install`);

  expect(await runInShell(app, ship)).not.toContain('DeprecationWarning');
  const built = await openBuilt(app);
  await built.has(IMAGE_WIDTHS, [120]);
  await built.page.click('button');
  await built.has('localStorage.count', '1');
  await built.page.reload();
  await built.shows('Clicks: 1');

  const served = await open(await serveInShell(app, serve));
  await served.page.click('text=Clicks: 0');
  app.edit('src/Main.elm', 'Clicks: ', 'Taps: ');
  await served.shows('Taps: 1');
  expect(served.loads).toBe(1);
  // Parcel installs a plugin that it cannot find.
  expect(app.read('package.json')).toBe(before['package.json']);
  expect(await runInShell(app, 'node_modules/.bin/parcel-elm types')).toContain('Wrote src/Main.elm.d.ts');
});
