// The compiler that `init` picks where the package elm has no binary.
import { expect, test } from 'vitest';
import { COMPILER, ELM_VERSION, elmJson } from '../../../../test/support/elm';
import { elmProject } from '../../../../test/support/init';
import { parcelElm } from '../../../../test/support/node';
import { pretendSystem } from '../../../../test/support/other-system';
import { before, init, leftToDo, manifestOf } from './support';

const PARCEL = { parcel: '^2.16.4' };
const LYDELL = { '@lydell/elm': '0.19.1-14' };

const projectOn = (system: string, version: string, devDependencies = {}) =>
  pretendSystem(
    before({ ...elmProject(), 'elm.json': elmJson({ version }), 'package.json': { devDependencies } }),
    system,
  );

test.each([
  ['0.19.1', {}, LYDELL],
  ['0.19.1', { elm: '^0.19.1-6' }, LYDELL],
  ['0.19.1', { elm: '0.19.3-0' }, LYDELL],
  ['0.19.3', { elm: '0.19.1-6' }, { elm: '0.19.3-0' }],
  ['0.19.2', {}, { elm: '0.19.2-0' }],
])('on Linux on ARM, Elm %s with %j gets %j', (version, declared, expected) => {
  const app = projectOn('linux_arm64', version, declared);
  init(app);
  expect(manifestOf(app).devDependencies).toEqual({ ...PARCEL, ...expected });
});

test('a new project is told why it gets another package', () => {
  expect(init(pretendSystem(before({}), 'linux_arm64'))).toContain(
    '  - add @lydell/elm 0.19.1-14, an unofficial build, since the official package of Elm 0.19.1 has no binary for Linux on arm64\n',
  );
});

test('where no package has a binary, none is added, and a compiler must be on PATH', () => {
  const app = projectOn('linux_riscv64', ELM_VERSION);
  const advice = `No npm package has Elm ${ELM_VERSION} for Linux on riscv64. Get it from your system's packages, or build it, and put it on PATH.`;
  expect(leftToDo(init(app))).toEqual([advice]);
  expect(manifestOf(app).devDependencies).toEqual(PARCEL);

  app.write({ 'node_modules/parcel/package.json': { version: '2.16.4' } });
  expect(parcelElm(app, 'init')).toMatchObject({
    status: 1,
    stderr: `Error: The project cannot be built yet: no Elm compiler that runs was found, in node_modules or on PATH.

Hint: ${advice}
Hint: Then run "parcel-elm init" again to finish.\n\n`,
  });
  const { status, stdout } = parcelElm(app.install('../bin/elm', COMPILER), 'init');
  expect([status, leftToDo(stdout)]).toEqual([0, []]);
});

test('there, a package that others on the project need stays', () => {
  const app = projectOn('linux_riscv64', '0.19.1', { elm: '0.19.1-6' });
  expect(leftToDo(init(app))).toContain(
    'The package elm has no binary for Linux on riscv64, where its install script fails. Move it to "optionalDependencies".',
  );
  expect(manifestOf(app).devDependencies.elm).toBe('0.19.1-6');
});

test.each([
  ['elm', '0.19.3-0', '@elm_binaries/linux_arm64'],
  ['@lydell/elm', '0.19.1-14', '@lydell/elm_linux_arm64'],
])('an install of %s that left the binary out is a failure, with its cause', (name, release, binary) => {
  const app = projectOn('linux_arm64', release.split('-')[0], { ...PARCEL, [name]: release }).write({
    'node_modules/parcel/package.json': { version: '2.16.4' },
    [`node_modules/${name}/package.json`]: { version: release, optionalDependencies: { [binary]: '*' } },
    [`node_modules/${name}/bin/elm`]: '',
  });
  expect(parcelElm(app, 'init')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`the package ${binary}, is not installed.`),
  });
});
