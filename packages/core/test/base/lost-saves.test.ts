// Saves that Parcel's watcher does not report, or reports while nothing listens.
import { renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { constant, nodeEntry, workerMain } from '../../../../test/support/elm-sources';
import { FOR_NODE, said } from '../../../../test/support/node-target';
import { watch } from '../../../../test/support/parcel';
import { project } from '../../../../test/support/project';

const PLUGIN_API = createRequire(import.meta.url).resolve('@parcel/plugin');

/** Saves a file when our transformer is done, and keeps Parcel from hearing of that transform for a while. */
const savingTransformer = (file: string) => `
  const fs = require('node:fs');
  const { Transformer } = require(${JSON.stringify(PLUGIN_API)});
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
