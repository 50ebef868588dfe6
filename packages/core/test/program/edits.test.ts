import { setTimeout as sleep } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { core, readHot } from '../../../../test/support/core';
import { ELM_VERSION, elmJson } from '../../../../test/support/elm';
import type { Folder } from '../../../../test/support/folder';
import { evaluate, PlainCompiler } from '../../../../test/support/plain-compiler';
import { project } from '../../../../test/support/project';
import { Random, seeds } from '../../../../test/support/random';
import { ASK, ChangingApp } from '../../../../test/support/random-edits';

/** All that can run. A spliced Program may keep a module of the kernel that nothing uses any more. */
function reachedCode(program): string[] {
  const reached = core.linksOf(program).reachedFromNames(program.mains.map(({ init }) => init));
  return [...reached].map(({ code }) => code).sort();
}

/** Evaluating the definitions in their order also shows that order to be right. */
function start({ definitions, mains }) {
  const code = definitions.map((each) => each.code).join('\n');
  return evaluate(`Elm = (function () { ${code}\nreturn ${mains[0].init}; })();`)();
}

const ask = runInThisContext(ASK);

test.each(seeds(4))(
  'after each random edit, the Program is that of a cold compile (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const app = project();
    const changing = new ChangingApp(random, app, true);
    const plain = new PlainCompiler();
    const mode = seed % 2 === 0 ? 'plain' : 'debug';
    const ways = { spliced: 0, whole: 0, failed: 0 };
    for (let step = 0; step < 50; step++) {
      if (random.chance(15)) {
        changing.edit();
        const overtaken = readHot(app, mode);
        await sleep(random.int(60));
        changing.edit();
        await overtaken;
      } else {
        changing.edit();
      }
      const read = await readHot(app, mode);
      const { code, errors } = plain.make(app, ...(mode === 'debug' ? ['--debug'] : []));
      expect((read.problems ?? []).map(({ message }) => message).sort(), `step ${step}`).toEqual(errors);
      ways[read.ok ? read.way : 'failed']++;
      if (!read.ok) continue;

      const cold = core.parseProgram(code, { compilerVersion: ELM_VERSION }).value;
      expect(reachedCode(read.value.program), `step ${step}`).toEqual(reachedCode(cold));
      const [ours, theirs] = [start(read.value.program), evaluate(code).Main.init()];
      expect(Object.keys(ours.ports).sort()).toEqual(Object.keys(theirs.ports).sort());
      expect(await ask(ours)).toBe(await ask(theirs));
    }
    expect(ways.spliced).toBeGreaterThan(10);
    expect(Math.min(ways.whole, ways.failed)).toBeGreaterThan(0);
  },
);

describe('the way that an edit takes', () => {
  const MAIN = `port module Main exposing (main)
import Leaf
import Middle
port ask : (() -> msg) -> Sub msg
port say : String -> Cmd msg
main : Program () () ()
main = Platform.worker { init = \\_ -> ( (), Cmd.none ), update = \\_ _ -> ( (), say ("" ++ Middle.text) ), subscriptions = \\_ -> ask identity }
`;
  const leaf = (body: string, imports = '') =>
    `module Leaf exposing (text)\n${imports}\ntext : String\ntext = ${body}\n`;

  async function started(files = {}): Promise<Folder> {
    const app = project({
      'src/Main.elm': MAIN,
      'src/Middle.elm': 'module Middle exposing (text)\nimport Leaf\nimport Set\ntext = Leaf.text\n',
      'src/Leaf.elm': leaf('"old"'),
      ...files,
    });
    expect((await readHot(app)).way).toBe('whole');
    return app;
  }

  const NEW_MODULE = { 'src/New.elm': 'module New exposing (text)\ntext = "new"\n' };

  test.each<[string, string, object]>([
    ['a body', 'spliced', { 'src/Leaf.elm': leaf('"new"') }],
    ["a package's function", 'spliced', { 'src/Leaf.elm': leaf('String.toLower "NEW"') }],
    ['a new module', 'spliced', { 'src/Leaf.elm': leaf('New.text', 'import New'), ...NEW_MODULE }],
    [
      'a new module of the kernel',
      'whole',
      { 'src/Leaf.elm': leaf('Url.percentEncode "new"', 'import Url') },
    ],
    ['an interface', 'whole', { 'src/Leaf.elm': `${leaf('"new"')}type Private = Private\n` }],
    ['the main', 'whole', { 'src/Main.elm': MAIN.replace('"" ++ Middle.text', '"new"') }],
    ['elm.json', 'whole', { 'src/Leaf.elm': leaf('"new"'), 'elm.json': JSON.stringify(elmJson()) }],
  ])('for %s is %s', async (_, way, files) => {
    const read = await readHot((await started()).write({ ...files }));
    expect([read.way, await ask(start(read.value.program))]).toEqual([way, 'new']);
  });

  test("is spliced too where the project's folder is a source directory", async () => {
    const app = project({ 'elm.json': elmJson({ sourceDirectories: ['.'] }), 'Leaf.elm': leaf('"old"') });
    app.write({ 'Main.elm': MAIN.replace('import Middle\n', '').replace('Middle.', 'Leaf.') });
    await readHot(app, 'plain', ['Main.elm']);
    const read = await readHot(app.write({ 'Leaf.elm': leaf('"new"') }), 'plain', ['Main.elm']);
    expect([read.way, await ask(start(read.value.program))]).toEqual(['spliced', 'new']);
  });

  test.each<[string, (app: Folder) => unknown, string]>([
    ['a deleted module', (app) => app.remove('src/Leaf.elm'), 'MODULE NOT FOUND in src/Main.elm'],
    [
      "a module that hides a package's",
      (app) => app.write({ 'src/Set.elm': 'module Set exposing (x)\nx = 1\n' }),
      'AMBIGUOUS IMPORT in src/Middle.elm',
    ],
    [
      'a circle of imports',
      (app) => app.write({ 'src/Leaf.elm': leaf('"new"', 'import Middle') }),
      'IMPORT CYCLE',
    ],
  ])('leads to the error for %s', async (_, change, message) => {
    const app = await started();
    change(app);
    expect((await readHot(app)).problems.map((each) => each.message)).toContain(message);
  });

  test('leads to the error for a second port of one name, which only the edit reaches', async () => {
    const ports = 'port module Ports exposing (say)\nport say : Int -> Cmd msg\n';
    const app = await started({ 'src/Ports.elm': ports, 'src/Leaf.elm': leaf('"old"', 'import Ports') });
    app.write({ 'src/Leaf.elm': leaf('always "new" (Ports.say 1)', 'import Ports') });
    expect((await readHot(app)).problems[0].message).toContain('The port "say" is declared in');
  });
});
