import { expect, test } from 'vitest';
import { loadCore, readHot } from '../../../../../test/support/core';
import { counter, LABEL } from '../../../../../test/support/counter-app';
import { optionsForFork } from '../../../../../test/support/forks';
import { project } from '../../../../../test/support/project';

const { visit } = loadCore('size/advice/visit');

// `size` visits no postprocessed code, which the stand-in is. So this test leaves out the command.
test.each([[['Main']], [['Main', 'Other']]])(
  "the apps %j start in the empty browser on lydell's fork, which refuses a node that has an app",
  async (names) => {
    const app = project({ 'src/Label.elm': LABEL });
    app.options(optionsForFork(app));
    for (const name of names) app.write({ [`src/${name}.elm`]: counter('sandbox', name) });
    const entries = names.map((name) => `src/${name}.elm`);
    const { program } = (await readHot(app, 'optimize', entries)).value;
    expect(visit(program, program.mains, '/')).toEqual({ ok: true, value: expect.any(Set) });
  },
);
