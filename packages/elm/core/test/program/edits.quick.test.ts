import { describe, expect, test } from 'vitest';
import { readHot } from '../../../../../test/support/core';
import { elmJson } from '../../../../../test/support/elm';
import type { Folder } from '../../../../../test/support/folder';
import { project } from '../../../../../test/support/project';
import { ask, start } from './running';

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
    ['an interface', 'spliced', { 'src/Leaf.elm': `${leaf('"new"')}type Private = Private\n` }],
    ['the main', 'spliced', { 'src/Main.elm': MAIN.replace('"" ++ Middle.text', '"new"') }],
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
