import { expect, test } from 'vitest';
import { LIBRARY } from '../../../../../test/support/library-source';
import { parcelElm } from '../../../../../test/support/node';
import { project } from '../../../../../test/support/project';
import { SAME, typeCheck } from '../../../../../test/support/typescript';

test("a library's declarations are exact, and carry the doc comments", () => {
  const app = project(LIBRARY);
  expect(parcelElm(app, 'types', 'src/Lib.elm').stderr).toBe('');
  expect(app.read('src/Lib.elm.d.ts')).toContain(
    '/**\n * Counts the nodes. Ends a comment: *\\/\n */\nexport declare function size<A$>(tree: Tree<A$>): number;',
  );
  const right = `import * as lib from './Lib.elm';\n${SAME}
    const parsed = lib.parse('1');
    if (parsed.tag === 'Ok') same<typeof parsed.args, [number]>(true);
    const tree: lib.Tree<string> = lib.single('a');
    const moved = lib.moved({ x: 1, other: true });
    same<typeof moved.other, boolean>(true);
    const list = lib.toList(lib.push('a' as string, lib.empty));
    same<typeof list, string[]>(true);
    same<typeof lib.delete, boolean>(true);
    lib.names(lib.points());
    lib.size(tree) + lib.counts({ a: 1 }).a + lib.adders(1).add(1, 2) + lib.fold((a, b) => a.length + b, 0, ['x']);`;
  const wrong = [
    "lib.total(['1']);",
    'lib.order(1);',
    "lib.next({ tag: 'Pink', args: [] });",
    "lib.double({ tag: 'Metres', args: ['1'] });",
    'lib.moved({ y: 1 });',
    'lib.toList([]);',
    "lib.names(lib.push('a', lib.empty));",
    'lib.largest([{}]);',
    'lib.view;',
  ];
  expect(typeCheck(app, right, wrong)).toBe('');
});
