import { test } from 'vitest';
import {
  commandsFor,
  expectWorkingInstall,
  quickStart,
  SETUPS,
  uninstalledProject,
} from './support/managers';
import { runInShell } from './support/readme';
import { commitSources } from './support/source-repository';

// Each of these builds the package, which is slow. So of pnpm, only the oldest and the newest do.
const setups = SETUPS.filter(({ title }) => !title.startsWith('pnpm 11'));

test.each(setups)('$title installs from git', { timeout: 600_000 }, async (setup) => {
  const { manager } = setup;
  const app = uninstalledProject(setup);
  const clone = commitSources(app.path('../clone'));
  await runInShell(app, commandsFor('From git', manager).replaceAll('/path/to/clone', clone));
  // That installs again, and Yarn 1 tidies every package up at each install.
  await runInShell(app, quickStart(manager).init);
  await expectWorkingInstall(app);
});
