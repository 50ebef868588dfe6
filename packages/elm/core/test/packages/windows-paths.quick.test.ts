import { expect, test } from 'vitest';
import { load, useWindowsPaths } from '../systems/built';
import { App, valueOf } from '../systems/on-disk';

useWindowsPaths();

const OUTLINE = {
  type: 'package',
  name: 'acme/kit',
  version: '1.0.0',
  'elm-version': '0.19.0 <= v < 0.20.0',
};

test.each([
  ['.\\vendor\\kit', 'C:\\app\\vendor\\kit'],
  ['./VENDOR/Kit', 'C:\\app\\vendor\\kit'],
  ['D:\\kits\\kit', 'D:\\kits\\kit'],
  ['//nas/kits/kit', '\\\\NAS\\KITS\\kit'],
  ['@acme/kit', 'C:\\node_modules\\@acme\\kit'],
])('%s names %s, and each definition finds its file there', async (written, folder) => {
  const app = new App(
    'C:\\app',
    { packages: { 'acme/kit': written } },
    {
      'elm.json': {
        type: 'application',
        'source-directories': ['src'],
        'elm-version': '0.19.1',
        dependencies: { direct: { 'acme/kit': '1.0.0' } },
      },
      [`${folder}\\elm.json`]: OUTLINE,
      [`${folder}\\src\\Kit\\Button.elm`]: 'module Kit.Button exposing (..)',
    },
  );
  const { options, project } = await app.sources();
  const plain = { project, elmHome: 'E:\\elm', compiler: { version: '0.19.1' } };
  const job = valueOf(load('core/dist/compile/packages').withLocalPackages(app.host, options, plain));
  expect(job.elmHome).toMatch(/^C:\\app\\elm-stuff\\parcel-elm\\patched\\\w{8}\\home$/);
  const origin = { packagePrefix: '$acme$kit', module: 'Kit.Button', name: 'view' };
  expect(load('core/dist/program/own-file').localFileOf(job, origin).path).toBe(
    `${folder}\\src\\Kit\\Button.elm`,
  );
});
