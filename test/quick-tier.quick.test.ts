import { join } from 'node:path';
import { expect, test } from 'vitest';
import { open } from './support/browser';
import { npmCompiler } from './support/elm';
import { npm } from './support/install';
import { runScript } from './support/node';
import { build } from './support/parcel';
import { ROOT } from './support/paths';
import { project } from './support/project';

test('a quick test cannot start Parcel', async () => {
  const app = project();
  await expect(build(app)).rejects.toThrow('A quick test must not start Parcel.');
  const { stderr } = runScript(app, join(ROOT, 'node_modules/parcel/lib/bin.js'), 'build');
  expect(stderr).toContain('A quick test must not start Parcel.');
});

test('a quick test cannot open a page', async () => {
  await expect(open('about:blank')).rejects.toThrow('A quick test must not need Chromium.');
});

test('a quick test cannot install, or use what another test has installed', () => {
  expect(() => npm(project(), 'install')).toThrow('A quick test must not run a package manager.');
  expect(() => npmCompiler('0.19.2')).toThrow('A quick test must not install elm@0.19.2-0.');
});
