// Parcel loads a plugin anew, with all that it requires, after it was edited and after some interrupted builds.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nodeEntry, staticMain } from '../../../../../test/support/elm-sources';
import type { Files } from '../../../../../test/support/folder';
import { FOR_NODE } from '../../../../../test/support/node-target';
import { buildErrors, describeDiagnostics, failed, watch } from '../../../../../test/support/parcel';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';

/** A plugin that warns with the version that is running. */
function plugin(kind: string, method: string, version: number, result: string): Files {
  return {
    [`${kind}.cjs`]: `require('@parcel/diagnostic');
      module.exports = new (require('@parcel/plugin').${kind})({
        ${method}({ asset, logger }) {
          logger.warn({ message: '${kind} ${version}' });
          return ${result};
        },
      });`,
  };
}

const transformer = (version: number) =>
  plugin('Transformer', 'transform', version, "asset.filePath.endsWith('Dropped.elm') ? [] : [asset]");
const runtime = (version: number) => plugin('Runtime', 'apply', version, 'undefined');

function withPlugins(files: Files = {}) {
  return project({
    '.parcelrc': {
      extends: 'parcel-config-elm',
      transformers: { '*.elm': ['./Transformer.cjs', '...'] },
      runtimes: ['./Runtime.cjs', '...'],
    },
    'src/Main.elm': staticMain('Main'),
    'src/Dropped.elm': staticMain('Dropped'),
    ...nodeEntry('./Main.elm'),
    ...transformer(0),
    ...runtime(0),
    ...files,
  }).link('node_modules/@parcel', join(ROOT, 'node_modules/@parcel'));
}

// Each thread loads the plugins by itself.
const OPTIONS = { ...FOR_NODE, mode: 'development', env: { PARCEL_WORKERS: '1' } } as const;

const ELM_MISTAKE = { 'src/Main.elm': staticMain('Main', 'no_such_name') };

// Transformers run in a worker, and runtime plugins in the main thread.
test.each([
  ['Transformer', 'NAMING ERROR', transformer, ELM_MISTAKE],
  ['Runtime', 'NAMING ERROR', runtime, ELM_MISTAKE],
  ['Runtime', 'would lack its Elm code', runtime, nodeEntry('./Dropped.elm')],
])('after a %s was reloaded, "%s" reads as in a new build', async (kind, title, release, mistake) => {
  const expected = await buildErrors(withPlugins(mistake), OPTIONS);
  expect(expected).toContain(title);

  const app = withPlugins();
  const sound = Object.fromEntries(Object.keys(mistake).map((file) => [file, app.read(file)]));
  const parcel = await watch(app, OPTIONS);
  // Parcel takes its class of errors at the first failure, so one reload comes before that and one after.
  for (const version of [1, 2]) {
    await parcel.after(
      () => app.writeAtOnce(release(version)),
      ({ warnings }) => warnings.some(({ message }) => message === `${kind} ${version}`),
    );
    const { errors } = await parcel.after(() => app.writeAtOnce(mistake), failed);
    expect(describeDiagnostics(app, errors)).toBe(expected);
    await parcel.after(() => app.writeAtOnce(sound));
  }
});
