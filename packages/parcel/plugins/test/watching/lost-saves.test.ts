// Saves that Parcel's watcher does not report, or reports while nothing listens.
import { renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { elmJson } from '../../../../../test/support/elm';
import { constant, nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { FOR_NODE, said } from '../../../../../test/support/node-target';
import { watch } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';

const requireOurs = (name: string) =>
  `require(${JSON.stringify(createRequire(import.meta.url).resolve(name))})`;

const GATES = requireOurs('../../../../../test/support/gates.cjs');

/** The watcher reports in order, so Parcel has then dealt with all that was saved before the mark. */
const ANSWERS_MARK = `
  ${GATES}.interceptWatcher(async (events, report) => {
    await report(events);
    if (events.some(({ path }) => path.endsWith('save.mark'))) require('node:fs').writeFileSync('../heard', '');
  });`;

/** Saves a file when our transformer is done, and holds that transform until the watcher has had its turn. */
const savingTransformer = (file: string) => `
  const fs = require('node:fs');
  const { Transformer } = ${requireOurs('@parcel/plugin')};
  module.exports = new Transformer({
    async transform({ asset }) {
      const text = fs.readFileSync(${JSON.stringify(file)}, 'utf8');
      if (asset.filePath.endsWith('.elm') && text.includes('second')) {
        fs.writeFileSync(${JSON.stringify(file)}, text.replace('second', 'third'));
        fs.writeFileSync('save.mark', '');
        await ${GATES}.untilExists('../heard');
      }
      return [asset];
    },
  });`;

// The resolver knows nothing of a postprocessor's modules, so only the transformer's inputs hold this file.
test.each(['./text.js', '../text.js'])('a save of %s shows if it comes as a transform ends', async (file) => {
  const app = project({
    '.parcelrc': { extends: 'parcel-config-elm', transformers: { '*.js': ['./saves.cjs', '...'] } },
    'saves.cjs': savingTransformer(file),
    'answers.cjs': ANSWERS_MARK,
    'post.js': `module.exports = (code) => code.replace('PLACE', require('${file}'));`,
    [file]: 'module.exports = "first";',
    'src/Main.elm': workerMain('Main', '"PLACE"'),
    ...nodeEntry('./Main.elm'),
  }).options({ postprocess: './post.js' });
  await watch(app, { ...FOR_NODE, env: { NODE_OPTIONS: `--require ${app.path('answers.cjs')}` } });
  expect(said(app)).toEqual(['first']);
  app.edit(file, 'first', 'second');
  await expect.poll(() => said(app)).toEqual(['third']);
});

test('without our reporter, a save of an Elm file shows if it comes as a transform ends', async () => {
  const app = project({
    '.parcelrc': {
      extends: 'parcel-config-elm',
      transformers: { '*.js': ['./saves.cjs', '...'] },
      reporters: [],
    },
    'saves.cjs': savingTransformer('src/Text.elm'),
    'answers.cjs': ANSWERS_MARK,
    'src/Main.elm': workerMain('Main', 'Text.value', 'import Text'),
    'src/Text.elm': constant('Text', 'first'),
    ...nodeEntry('./Main.elm'),
  });
  await watch(app, { ...FOR_NODE, env: { NODE_OPTIONS: `--require ${app.path('answers.cjs')}` } });
  app.edit('src/Text.elm', 'first', 'second');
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

/** Has the watcher miss the first signal to appear, and those that were raised together with it. */
const LOSES_FIRST_SIGNALS = `
  const fs = require('node:fs');
  const { basename } = require('node:path');
  const isSignal = (name) => name.startsWith('.parcel-elm-changed-');
  let lost;
  ${GATES}.interceptWatcher((events, report) => {
    const signals = events.map(({ path }) => basename(path)).filter(isSignal);
    if (!lost && signals.length > 0) {
      lost = [...signals, ...fs.readdirSync('.').filter(isSignal)];
      fs.writeFileSync('../lost', '');
    }
    return report(events.filter(({ type, path }) => type !== 'create' || !lost?.includes(basename(path))));
  });`;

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
  expect(app.exists('../lost')).toBe(true);
});
