import { test } from 'vitest';
import {
  commandsFor,
  expectWorkingInstall,
  quickStart,
  SETUPS,
  uninstalledProject,
} from './support/managers';
import { useMemoryDisk } from './support/memory-disk';
import { runInShell } from './support/readme';
import { commitCompiledSources, commitSources } from './support/source-repository';

// Each of these is slow. So of pnpm, only the oldest and the newest are here.
const setups = SETUPS.filter(({ title }) => !title.startsWith('pnpm 11'));

// Bun and Yarn 1 install the build's tools themselves. The others have npm install them from our lock file, and so all
// compile in the same tree. Of those, only the strictest does so by default.
const COMPILING = ['npm 12 on the newest Node', 'Bun', 'Yarn 1'];

const IS_FULL = !!process.env.PARCEL_ELM_TEST_FULL_BUILDS;

// A newer and stricter release of each is among the others, and init-new.test.ts installs the tarball with both.
const OLDER = ['npm', 'pnpm 10'];

test.for(setups)('$title installs from git', { timeout: 600_000 }, async (setup, { skip }) => {
  skip(
    !IS_FULL && OLDER.includes(setup.title),
    'Older releases install from git only with PARCEL_ELM_TEST_FULL_BUILDS.',
  );
  const { manager } = setup;
  if (manager === 'npm') useMemoryDisk();
  const app = uninstalledProject(setup);
  const compiles = IS_FULL || COMPILING.includes(setup.title);
  const clone = (compiles ? commitSources : commitCompiledSources)(app.path('../clone'));
  await runInShell(app, commandsFor('From git', manager).replaceAll('/path/to/clone', clone));
  // That installs again, and Yarn 1 tidies every package up at each install.
  await runInShell(app, quickStart(manager).init);
  await expectWorkingInstall(app);
});
