import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from './support/paths';

const eslint = new ESLint({ cwd: ROOT });

test.each<[file: string, specifier: string, complaint: string | undefined]>([
  ['elm/core/src/program/new.ts', '../compile', undefined],
  ['elm/core/src/program/new.ts', '../emit', 'A stage imports only earlier stages.'],
  ['elm/core/src/source/groups/new.ts', '../../compile', 'A stage imports only earlier stages.'],
  ['elm/core/src/emit/new.ts', '../pipeline', 'A stage imports only earlier stages.'],
  ['elm/core/src/emit/parts/new.ts', '../../base/hash', 'Import a stage through its index.'],
  ['elm/core/src/new.ts', './source/project', 'Import a stage through its index.'],
  ['elm/core/src/base/new.ts', '@parcel/plugin', 'Only the plugins know Parcel.'],
  ['elm/core/src/source/new.ts', '@elm-parcel/generators', 'Core is used by the other packages.'],
  ['parcel/plugins/src/transformer/new.ts', '@elm-parcel/core/source', 'The workspace is the way into core.'],
  ['command/cli/src/new.ts', '@elm-parcel/core', 'The workspace is the way into core.'],
  ['elm/workspace/src/new.ts', '@parcel/plugin', 'Only the plugins know Parcel.'],
  ['elm/core/src/base/hash.ts', './glob', 'This import leads back here: glob.ts → inputs.ts → hash.ts.'],
])('%s importing a type from %s', async (file, specifier, complaint) => {
  const code = `import type { Some } from '${specifier}';\nexport type Other = Some;\n`;
  const [{ messages }] = await eslint.lintText(code, { filePath: join(ROOT, 'packages', file) });
  expect(messages.map(({ message }) => message)).toEqual(
    complaint ? [expect.stringContaining(complaint)] : [],
  );
});
