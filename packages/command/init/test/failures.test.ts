import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPILER, ELM_VERSION, elmJson } from '../../../../test/support/elm';
import type { Folder } from '../../../../test/support/folder';
import { changedSince, contentsOf, elmProject } from '../../../../test/support/init';
import { parcelElm } from '../../../../test/support/node';
import { before } from './support';

test.each([
  [
    { 'package.json': '{ "a": 1, }' },
    'package.json is not valid JSON: property name expected.\npackage.json:1:11',
  ],
  [{ 'package.json': '[]' }, 'package.json must hold an object.\npackage.json'],
  [
    { '.parcelrc': '{\n  extends }' },
    ".parcelrc is not valid JSON5: unexpected keyword 'extends'.\n.parcelrc:2:3",
  ],
  [{ 'elm.json': '{' }, 'elm.json is not valid JSON: close brace expected.\nelm.json:1:2'],
  [
    { 'elm.json': elmJson({ version: '0.19.0' }) },
    'elm.json asks for Elm 0.19.0, which parcel-elm does not support.\nelm.json:6:18',
  ],
  [
    { 'package.json': { devDependencies: { 'parcel-bundler': '^1.12.4' } } },
    'This project uses Parcel 1, and parcel-elm needs Parcel 2.\npackage.json:3:5',
  ],
  [
    { 'elm-watch.json': { targets: { a: { inputs: 'src/Main.elm' } } } },
    'The target "a" needs "inputs": a list of Elm files.\nelm-watch.json:4:17',
  ],
  [
    { 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': 'allowBuilds: {}\nallowBuilds: {}\n' },
    'pnpm-workspace.yaml is not valid YAML: Map keys must be unique.\npnpm-workspace.yaml:2:1',
  ],
  [{ '.parcelrc/file': '' }, 'Writing .parcelrc failed, so no file was changed.'],
])('%j is an error, and nothing changes', (files, message) => {
  const app = before({ ...elmProject(), 'package.json': {}, ...files });
  const untouched = contentsOf(app);
  const { status, stderr } = parcelElm(app, 'init');
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Error: ${message}`)]);
  expect(changedSince(untouched, app)).toEqual([]);
});

test('no project is started inside the sources of another', () => {
  const app = before({ '../elm.json': elmJson({ sourceDirectories: ['app'] }) });
  expect(parcelElm(app, 'init').stderr).toContain(
    'Error: This folder holds the sources of an Elm project above it.',
  );
  expect(contentsOf(app)).toEqual({});
});

/** Stands in for npm, whose real installs the root's tests cover. */
function putNpmOnPath(app: Folder, script: string): void {
  app.write({ '../bin/npm': `#!${process.execPath}\n${script}` });
  chmodSync(app.path('../bin/npm'), 0o755);
}

const INSTALLS = `const manifest = JSON.parse(require('fs').readFileSync('package.json'));
  require('fs').writeFileSync('package.json', JSON.stringify(manifest));
  for (const [name, range] of Object.entries(manifest.devDependencies)) {
    require('fs').mkdirSync('node_modules/' + name, { recursive: true });
    require('fs').writeFileSync('node_modules/' + name + '/package.json', JSON.stringify({ version: range.replace('^', '') }));
  }`;

test('each step that fails is named, and the next run goes on from there', () => {
  const app = before({}).install('../bin/elm', COMPILER);
  const failure = () => {
    const { status, stderr } = parcelElm(app, 'init');
    return `${status} ${stderr.split('\n')[0]}`;
  };
  expect(failure()).toBe('1 Error: Installing with "npm install" failed: it did not start (ENOENT).');
  const written = contentsOf(app);
  putNpmOnPath(app, 'process.exit(7)');
  expect(failure()).toBe('1 Error: Installing with "npm install" failed: it exited with code 7.');
  putNpmOnPath(app, '');
  expect(failure()).toBe('1 Error: Installing with "npm install" left Parcel or Elm out of node_modules.');

  putNpmOnPath(app, INSTALLS);
  const { ELM_HOME } = app.env;
  app.env.ELM_HOME = app.path('package.json');
  expect(failure()).toBe('1 Error: Making elm.json with "elm init" failed: it exited with code 1.');

  app.env.ELM_HOME = ELM_HOME;
  expect(parcelElm(app, 'init')).toMatchObject({
    status: 0,
    stdout: expect.not.stringContaining('npm install'),
  });
  expect(changedSince(written, app)).toEqual(['elm.json']);
  expect(JSON.parse(app.read('elm.json'))['elm-version']).toBe(ELM_VERSION);
});
