import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { core, loadCore, readHot } from '../../../../../test/support/core';
import { counter, LABEL } from '../../../../../test/support/counter-app';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';

const { repairDebugger } = loadCore('transform/debugger/repair-debugger');
const { fingerprintFor, REPAIRS } = loadCore('transform/debugger/repairs');

const EXPANDO = '$elm$browser$Debugger$Expando$';

const counterApp = () => project({ 'src/Main.elm': counter('element'), 'src/Label.elm': LABEL });

/** As a fork might have it. */
function edited(program, edit: (code: string) => string) {
  const definitions = program.definitions.map((each) => ({ ...each, code: edit(each.code) }));
  return { ...program, definitions };
}

/** Gives the model's Expando after a message, with a list of that length. */
function afterMessage({ definitions }, length: number) {
  const code = `${definitions.map((each) => each.code).join('\n')}
    var items = _List_fromArray(new Array(${length}).fill(0));
    A2(${EXPANDO}merge, items, ${EXPANDO}init(items));`;
  return runInNewContext(code, { console: { warn() {} } });
}

test("this release's debugger is known, and one that was changed keeps its own code", async () => {
  const { program } = (await readHot(counterApp(), 'debug')).value;
  for (const name of ['expando', 'titles', 'historyFiles', 'longLists'])
    expect(REPAIRS[name].fingerprints, name).toContain(fingerprintFor(REPAIRS[name], program.definitions));
  expect(() => afterMessage(program, 50_000)).toThrow('Maximum call stack');
  expect(afterMessage(repairDebugger(program), 50_000).$).toBe('Inspection');

  const recoloured = edited(program, (code) => code.replace('rgb(196, 26, 22)', 'red'));
  expect(afterMessage(repairDebugger(recoloured), 3)).toEqual(afterMessage(recoloured, 3));
  expect(afterMessage(repairDebugger(recoloured), 50_000).$).toBe('Sequence');

  const unknown = edited(program, (code) => (code.includes('Debugger') ? `${code}\n0;` : code));
  expect(repairDebugger(unknown)).toBe(unknown);
});

test('an edit leaves the repaired layer the same object, or else the definitions in it', async () => {
  const app = counterApp();
  const layersAfter = async (label: string, way: string) => {
    const read = await readHot(app.write({ 'src/Label.elm': LABEL.replace('"one"', label) }), 'debug');
    expect(read.way).toBe(way);
    return core.layersOf(repairDebugger(read.value.program));
  };
  await layersAfter('"one"', 'whole');
  const [before, ...modules] = await layersAfter('"two"', 'spliced');
  expect(modules).toHaveLength(2);
  expect((await layersAfter('"three"', 'spliced'))[0]).toBe(before);

  const [grown] = await layersAfter('String.toUpper "four"', 'spliced');
  const added = grown.filter((each) => !before.includes(each));
  expect(added.flatMap(({ names }) => names)).toEqual(['$elm$core$String$toUpper']);
});

test("lydell's fork is given lists that are read on demand, and no value that it would fail on", async () => {
  const { definitions } = (await readHot(counterApp(), 'debug')).value.program;
  const seen = runInNewContext(
    `${definitions.map((each) => each.code).join('\n')}
    ${readFileSync(`${ROOT}/packages/elm/page/dist/debugger.js`, 'utf8')}
    var _Debugger_init$original = (value) => value;
    var pairs = Array.from({ length: 450 }, (_, n) => _Utils_Tuple2(n, -n));
    var entries = _Debugger_init($elm$core$Dict$fromList(_List_fromArray(pairs))).a;
    var items = _Debugger_init(_List_fromArray(pairs)).b;
    ({
      pairs,
      lists: [_List_toArray(entries), _List_toArray(items)],
      size: _Inspect_length(entries),
      others: [null, { $: null }, { get broken() { throw 0; } }, 'x'.repeat(1e6)].map(_Debugger_init),
    });`,
    { console: { warn() {} } },
  );
  expect([seen.size, ...seen.lists]).toEqual([450, seen.pairs, seen.pairs]);
  const shortened = `${'x'.repeat(10_000)}…${'x'.repeat(10)}`;
  expect(seen.others).toEqual([undefined, undefined, { broken: undefined }, shortened]);
});
