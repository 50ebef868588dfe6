// What would be published, as the usual checkers of npm packages see it.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pack } from './support/install';
import { runScript } from './support/node';
import { project } from './support/project';
import { installedTool } from './support/tools';

test.each([
  ['publint@0.3.25', 'publint/src/cli.js', ['--strict'], 'All good!'],
  ['@arethetypeswrong/cli@0.18.5', '@arethetypeswrong/cli/dist/index.js', [], 'No problems found'],
])('%s finds nothing wrong with the tarball', { timeout: 600_000 }, (spec, script, flags, verdict) => {
  const app = project();
  const checker = join(installedTool(spec), 'node_modules', script);
  const { status, stdout, stderr } = runScript(app, checker, pack(app.path('packed')), ...flags);
  expect(stdout + stderr).toContain(verdict);
  expect(status).toBe(0);
});
