// Users' scripts on the Node that runs the tests and on the newest, which have different hooks for imports.
import { spawnSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { elmJson } from '../../../../../test/support/elm';
import { workerMain } from '../../../../../test/support/elm-sources';
import type { Files, Folder } from '../../../../../test/support/folder';
import { COMMAND } from '../../../../../test/support/node';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';
import { newestNode } from '../../../../../test/support/tools';
import { TIME_LIMIT } from '../../../../../test/support/time-limit.cjs';

const PRINT_INPUTS = `
  const { Inputs, runUserFunction } = require(${JSON.stringify(join(ROOT, 'packages/elm/core/dist/base'))});
  const inputs = new Inputs();
  const at = { file: inputs.read(require.resolve('./package.json')), path: [] };
  const script = { option: { value: process.argv[2], at }, directory: __dirname, tag: 'generate' };
  runUserFunction(inputs, script, []).then(({ value }) =>
    console.log(JSON.stringify({ value, files: [...inputs.files], missing: [...inputs.missing] })));`;

describe.each([
  ['this Node', () => process.execPath],
  ['the newest Node', newestNode],
])('on %s', (_, node) => {
  function runQuietly(app: Folder, ...args: string[]): string {
    const env = { ...process.env, ...app.env };
    const { status, stdout, stderr } = spawnSync(node(), args, {
      cwd: app.root,
      env,
      encoding: 'utf8',
      ...TIME_LIMIT,
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return stdout;
  }

  function recorded(script: string, files: Files) {
    const app = project({ ...files, 'print.cjs': PRINT_INPUTS });
    const printed = JSON.parse(runQuietly(app, 'print.cjs', script));
    const own = (paths: string[]) =>
      paths.map((path) => relative(app.root, path)).filter((path) => path !== 'package.json');
    return { value: printed.value, files: own(printed.files).sort(), missing: own(printed.missing) };
  }

  test('all that an ES module loads is recorded', () => {
    const files = {
      'main.mjs': `import a from './a.mjs';\nexport default async () => a + (await import('./late.mjs')).default;`,
      'a.mjs': `import b from './b.cjs';\nexport default 'a' + b;`,
      'b.cjs': `module.exports = 'b' + require('./c.json');`,
      'c.json': '"c"',
      'late.mjs': `export default 'd';`,
    };
    expect(recorded('./main.mjs', files)).toEqual({
      value: 'abcd',
      files: Object.keys(files).sort(),
      missing: [],
    });
  });

  test('what CommonJS requires is a path, and no URL', () => {
    const files = {
      'main.cjs': `module.exports = () => require('./100%') + require('./a#b.js');`,
      '100%.js': `module.exports = 'a';`,
      'a#b.js': `module.exports = 'b';`,
    };
    expect(recorded('./main.cjs', files)).toEqual({
      value: 'ab',
      files: Object.keys(files).sort(),
      missing: [],
    });
  });

  test('an import that is missing is recorded', () => {
    expect(recorded('./main.mjs', { 'main.mjs': `import './gone.mjs';` })).toEqual({
      files: ['main.mjs'],
      missing: ['gone.mjs'],
    });
  });

  test('a script and a postprocessor print no warning', () => {
    const app = project({
      'elm.json': elmJson({ sourceDirectories: ['src', 'gen'] }),
      'gen/.keep': '',
      'src/Main.elm': workerMain('Main', 'G.hello', 'import G'),
      'make.mjs': `export default () => ({ source: 'module G exposing (hello)\\nhello = "made PLACE"' });`,
      'post.mjs': `export default (code) => code.replace('PLACE', 'and processed');`,
      'run.mjs': `import { Elm } from './out.mjs';\nElm.Main.init().ports.sayMain.subscribe(console.log);`,
    }).options({
      generate: { directory: 'gen', modules: { G: { script: './make.mjs' } } },
      postprocess: './post.mjs',
    });
    runQuietly(app, COMMAND, 'build', 'src/Main.elm', '--out', 'out.mjs');
    expect(runQuietly(app, 'run.mjs')).toBe('made and processed\n');
  });
});
