// A project that was set up with pnpm 10, in the hands of someone who has the newest.
import { expect, test } from 'vitest';
import { elmProject, folderWith, TARBALL } from './support/init';
import { pack } from './support/install';
import { quickStart, SETUPS, useSetup } from './support/managers';
import { runInShell } from './support/readme';

test('init mends a workspace after an upgrade of pnpm', { timeout: 600_000 }, async () => {
  const releases = SETUPS.filter(({ manager }) => manager === 'pnpm');
  const workspace = '# Ours\npackages: [app]\n';
  const app = folderWith({
    ...elmProject(),
    'package.json': {},
    '../package.json': {},
    '../pnpm-workspace.yaml': workspace,
  });
  const { add, init } = quickStart('pnpm');
  await runInShell(
    useSetup(app, releases[0]),
    `${add.replace(TARBALL, pack(app.path('../packed')))}\n${init}`,
  );
  expect(app.read('../pnpm-workspace.yaml')).toBe(workspace);

  useSetup(app, releases.at(-1)).remove('node_modules', '../node_modules');
  // The old pnpm may just have locked a package of today, which the new one would refuse for its age.
  app.env.pnpm_config_minimum_release_age = '0';
  expect(await runInShell(app, '! pnpm install')).toContain('ERR_PNPM_IGNORED_BUILDS');
  await runInShell(app, init);
  expect(app.read('../pnpm-workspace.yaml')).toContain(`${workspace}allowBuilds:\n`);
  app.remove('node_modules', '../node_modules');
  expect(await runInShell(app, 'pnpm install && pnpm run build')).toContain('dist/index.html');
});
