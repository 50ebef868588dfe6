import { expect } from 'vitest';
import { core, planHot, readHot } from '../../../../../test/support/core';
import { COMPILER, ELM_VERSION } from '../../../../../test/support/elm';
import type { Folder } from '../../../../../test/support/folder';
import { make } from '../../../../../test/support/plain-make.cjs';
import { project } from '../../../../../test/support/project';
import { reachedCode } from './running';

/** Gives the way that the edit took, if its result is that of a cold compile. */
export async function checkedWay(app: Folder, entries = ['src/Main.elm']): Promise<string> {
  const { way, value } = await readHot(app, 'debug', entries);
  const twin = project();
  // Listing the whole project would follow its link to this repository.
  for (const folder of ['src', 'other'].filter((each) => app.exists(each))) {
    for (const file of app.list(folder).filter((each) => each.endsWith('.elm')))
      twin.write({ [`${folder}/${file}`]: app.read(`${folder}/${file}`) });
  }
  make(COMPILER, twin, [...entries, '--debug', '--output=raw.js']);
  const cold = core.parseProgram(twin.read('raw.js'), { compilerVersion: ELM_VERSION }).value;
  expect(reachedCode(value.program)).toEqual(reachedCode(cold));
  const { host, plan } = await planHot(twin, 'debug', entries);
  expect(value.compiled.mainTypes).toEqual((await core.compile(host, plan)).value.compiled.mainTypes);
  return way;
}
