import { expect, test } from 'vitest';
import { nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { buildAndRun } from '../../../../../test/support/node-target';
import { project } from '../../../../../test/support/project';

test("Parcel's queries reach the file's transformer", async () => {
  const app = project({
    '.parcelrc': { extends: 'parcel-config-elm', transformers: { '*.size': ['./echo-query.cjs'] } },
    'echo-query.cjs': `const { Transformer } = require(${JSON.stringify(import.meta.resolve('@parcel/plugin').slice(7))});
      module.exports = new Transformer({ transform({ asset }) { asset.setCode(String(asset.query)); return [asset]; } });`,
    'src/hero.size': '',
    'src/Main.elm': workerMain('Main', '"url:./hero.size?width=400&as=webp"'),
    ...nodeEntry('./Main.elm'),
  });
  const [url] = await buildAndRun(app);
  expect(url).toMatch(/^file:.*hero\.\w+\.size$/);
  expect(app.read(`dist/${url.split('/').at(-1)}`)).toMatch(/^(width=400&as=webp|as=webp&width=400)$/);
});
