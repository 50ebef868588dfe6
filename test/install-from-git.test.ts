import { test } from 'vitest';
import { commitSources } from './support/install';
import { commandsFor, expectWorkingInstall, MANAGERS, uninstalledProject } from './support/managers';
import { runInShell } from './support/readme';

test.each(['npm', ...Object.keys(MANAGERS)])(
  '%s installs from git',
  { timeout: 600_000 },
  async (manager) => {
    const app = uninstalledProject(manager);
    const clone = commitSources(app.path('../clone'));
    await runInShell(app, commandsFor('From git', manager).replaceAll('/path/to/clone', clone));
    // Yarn 1 tidies every package up at each install.
    if (manager === 'Yarn 1') await runInShell(app, 'yarn add -D picomatch && yarn remove picomatch');
    await expectWorkingInstall(app);
  },
);
