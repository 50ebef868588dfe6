import { expect, test } from 'vitest';
import { elmProject } from '../../../../test/support/init';
import { before, init } from './support';

const YARN_4_LOCK = '# Generated\n\n__metadata:\n  version: 8\n';

test.each([
  [{}, undefined, 'npm install'],
  [{}, 'bun/1.5.0 npm/?', 'bun install'],
  [{}, 'yarn/4.1.0 npm/?', 'yarn install --no-immutable'],
  [{ 'pnpm-lock.yaml': '' }, 'npm/11.0.0', 'pnpm install --no-frozen-lockfile'],
  [{ 'bun.lockb': '' }, undefined, 'bun install'],
  [{ 'yarn.lock': '# yarn lockfile v1' }, 'npm/11.0.0', 'yarn install'],
  [{ 'yarn.lock': YARN_4_LOCK }, 'npm/11.0.0', 'yarn install --no-immutable'],
  [
    { 'package.json': { packageManager: 'yarn@4.1.0' }, 'package-lock.json': '' },
    undefined,
    'yarn install --no-immutable',
  ],
  [{ '../package.json': { workspaces: ['*'] }, '../bun.lock': '' }, 'npm/11.0.0', 'bun install'],
  [{ '../package.json': {}, '../bun.lock': '' }, undefined, 'npm install'],
])('with %j, and started by %s, the command is "%s"', (files, agent, command) => {
  const app = before({ ...elmProject(), ...files });
  app.env.npm_config_user_agent = agent;
  expect(init(app)).toContain(`To install the packages, run: ${command}\n`);
});

test.each([
  ['# Ours\r\nenableTelemetry: false', '# Ours\r\nenableTelemetry: false\r\nnodeLinker: node-modules\r\n'],
  ['nodeLinker: "pnp" # why\n', 'nodeLinker: "node-modules" # why\n'],
  ['# nodeLinker: pnp\nnodeLinker: pnpm\n', '# nodeLinker: pnp\nnodeLinker: pnpm\n'],
])('the .yarnrc.yml %j becomes %j', (text, expected) => {
  const app = before({ ...elmProject(), 'yarn.lock': YARN_4_LOCK, '.yarnrc.yml': text });
  init(app);
  expect(app.read('.yarnrc.yml')).toBe(expected);
});

test("in a workspace, the top's .parcelrc and .gitignore count, and stay as they are", () => {
  const app = before({
    ...elmProject(),
    '../pnpm-workspace.yaml': '',
    '../.git/HEAD': '',
    '../.gitignore': 'node_modules\n.parcel*\n/dist\n',
    '../.parcelrc': { extends: '@parcel/config-default' },
  });
  expect(init(app)).not.toContain('Changed ../');
  expect(JSON.parse(app.read('.parcelrc'))).toEqual({
    extends: ['../.parcelrc', 'parcel-config-elm/plugins'],
  });
  expect(app.read('.gitignore')).toBe('elm-stuff/\ndist/\n');
});
