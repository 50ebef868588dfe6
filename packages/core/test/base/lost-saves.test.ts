// Saves that Parcel's watcher does not report, or reports while nothing listens.
import { renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { elmJson } from '../../../../test/support/elm';
import { constant, nodeEntry, workerMain } from '../../../../test/support/elm-sources';
import { FOR_NODE, said } from '../../../../test/support/node-target';
import { watch } from '../../../../test/support/parcel';
import { project } from '../../../../test/support/project';

const requireOurs = (name: string) =>
  `require(${JSON.stringify(createRequire(import.meta.url).resolve(name))})`;

/** Saves a file when our transformer is done, and keeps Parcel from hearing of that transform for a while. */
const savingTransformer = (file: string) => `
  const fs = require('node:fs');
  const { Transformer } = ${requireOurs('@parcel/plugin')};
  module.exports = new Transformer({
    async transform({ asset }) {
      const text = fs.readFileSync(${JSON.stringify(file)}, 'utf8');
      if (asset.filePath.endsWith('.elm') && text.includes('second')) {
        fs.writeFileSync(${JSON.stringify(file)}, text.replace('second', 'third'));
        await new Promise((resolve) => setTimeout(resolve, 1000));
      }
      return [asset];
    },
  });`;

// The resolver knows nothing of a postprocessor's modules, so only the transformer's inputs hold this file.
test.each(['./text.js', '../text.js'])('a save of %s shows if it comes as a transform ends', async (file) => {
  const app = project({
    '.parcelrc': { extends: 'parcel-config-elm', transformers: { '*.js': ['./saves.cjs', '...'] } },
    'saves.cjs': savingTransformer(file),
    'post.js': `module.exports = (code) => code.replace('PLACE', require('${file}'));`,
    [file]: 'module.exports = "first";',
    'src/Main.elm': workerMain('Main', '"PLACE"'),
    ...nodeEntry('./Main.elm'),
  }).options({ postprocess: './post.js' });
  await watch(app, FOR_NODE);
  expect(said(app)).toEqual(['first']);
  app.edit(file, 'first', 'second');
  await expect.poll(() => said(app)).toEqual(['third']);
});

test('a save shows in a folder whose parent was renamed', async () => {
  const app = project({
    'src/Main.elm': workerMain('Main', 'Api.Deep.Text.value', 'import Api.Deep.Text'),
    ...nodeEntry('./Main.elm'),
    'src/Api/Deep/Text.elm': constant('Api.Deep.Text', 'first'),
    'spare/Deep/Text.elm': constant('Api.Deep.Text', 'second'),
  });
  const parcel = await watch(app, FOR_NODE);
  await parcel.after(() => renameSync(app.path('spare'), app.remove('src/Api').path('src/Api')));
  await expect.poll(() => said(app)).toEqual(['second']);
  app.edit('src/Api/Deep/Text.elm', 'second', 'third');
  await expect.poll(() => said(app)).toEqual(['third']);
});

/** Has the watcher miss the signals that appear within a second of the first. */
const LOSES_FIRST_SIGNALS = `
  if (require('node:worker_threads').isMainThread) {
    const watcher = ${requireOurs('@parcel/watcher')};
    const { subscribe } = watcher;
    let firstMs;
    const isLost = ({ type, path }) =>
      type === 'create' && path.includes('.parcel-elm-changed-') && Date.now() - (firstMs ??= Date.now()) < 1000;
    watcher.subscribe = (folder, report, options) =>
      subscribe(folder, (error, events) => report(error, events.filter((event) => !isLost(event))), options);
  }`;

test('a save shows although the watcher loses its first signal', async () => {
  const app = project({
    'elm.json': elmJson({ sourceDirectories: ['src', '../shared'] }),
    'src/Main.elm': workerMain('Main', 'Text.value', 'import Text'),
    '../shared/Text.elm': constant('Text', 'first'),
    'lossy.cjs': LOSES_FIRST_SIGNALS,
    ...nodeEntry('./Main.elm'),
  });
  await watch(app, { ...FOR_NODE, env: { NODE_OPTIONS: `--require ${app.path('lossy.cjs')}` } });
  app.edit('../shared/Text.elm', 'first', 'second');
  await expect.poll(() => said(app)).toEqual(['second']);
});
