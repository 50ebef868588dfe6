// Files that change while a user's script runs. The scripts do the saving, which makes its moment certain.
import { expect, test } from 'vitest';
import { elmJson } from '../../support/elm';
import { nodeEntry, workerMain } from '../../support/elm-sources';
import type { Files } from '../../support/folder';
import { project } from '../../support/project';
import { buildAndRun } from '../bundler';

const script = (body: string) => `
  const fs = require('node:fs');
  const read = (file) => fs.readFileSync(file, 'utf8');
  const save = (file) => fs.writeFileSync(file, read(file).replace('ol' + 'd', 'new'));
  const generated = (text, ...files) => ({ source: 'module G exposing (hello)\\nhello = "' + text + '"', files });
  module.exports = (input) => { ${body} };`;

function generating(modules: object, files: Files) {
  return project({
    'elm.json': elmJson({ sourceDirectories: ['src', 'gen'] }),
    'gen/.keep': '',
    'src/Main.elm': workerMain('Main', 'G.hello', 'import G'),
    ...nodeEntry('./Main.elm'),
    ...files,
  }).options({ generate: { directory: 'gen', modules } });
}

const generatedBy = (body: string, files: Files = {}) =>
  generating({ G: { script: './make.js' } }, { 'make.js': script(body), ...files });

test.each<[string, string, Files?]>([
  [
    'a file that it lists',
    "const text = read('data.txt'); save('data.txt'); return generated(text, 'data.txt');",
    { 'data.txt': 'old' },
  ],
  [
    'a folder that it lists',
    "const text = read('data/a.txt'); save('data/a.txt'); return generated(text, 'data');",
    { 'data/a.txt': 'old' },
  ],
  [
    'a module that it loads',
    "const text = require('./text.js'); save('text.js'); return generated(text);",
    { 'text.js': 'module.exports = "old";' },
  ],
  ['the script itself', "save('make.js'); return generated('old');"],
])('a save while a script runs is not lost, in %s', async (_, body, files) => {
  expect(await buildAndRun(generatedBy(body, files))).toEqual(['new']);
});

test('a save while the postprocessor runs is not lost', async () => {
  const app = project({
    'src/Main.elm': workerMain('Main', '"PLACE"'),
    'post.js': script(
      "const text = require('./text.js'); save('text.js'); return input.replace('PLACE', text);",
    ),
    'text.js': 'module.exports = "old";',
    ...nodeEntry('./Main.elm'),
  }).options({ postprocess: './post.js' });
  expect(await buildAndRun(app)).toEqual(['new']);
});

test('a save between two generators that read the same file is not lost', async () => {
  const app = generating(
    { G: { translations: './en.json' }, H: { script: './make.js' } },
    {
      'en.json': { hello: 'old' },
      'make.js': script(`
        if (read('en.json').includes('old')) save('en.json');
        return { source: 'module H exposing (x)\\nx = 1', files: ['en.json'] };`),
    },
  );
  expect(await buildAndRun(app)).toEqual(['new']);
});

test.each([
  ['leaves its input alone', '', 1],
  ['writes the same input each time', "fs.writeFileSync('data.txt', 'same');", 2],
  ['writes another input each time', "fs.appendFileSync('data.txt', '.');", 3],
])('a script that %s runs no more often than it must', async (_, write, runs) => {
  const app = generatedBy(
    `fs.appendFileSync('runs.txt', 'x'); ${write} return generated('done', 'data.txt');`,
    { 'data.txt': '' },
  );
  expect(await buildAndRun(app)).toEqual(['done']);
  expect(app.read('runs.txt')).toHaveLength(runs);
});
