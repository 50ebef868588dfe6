import { afterAll, expect, test } from 'vitest';
import { Folder } from '../../../../../../test/support/folder';
import { each, PAGES, routerApp } from '../../../../../../test/support/router-app';
import { ROUTERS } from '../../../../../../test/support/router-shapes';
import { lazyBuild, plainBuild } from '../../../../../../test/support/small-builds';
import type { SmallPage } from '../../../../../../test/support/small-page';

// One folder for all, so that Elm compiles the pages once.
const app = new Folder().options({ lazy: ['./src/Page/*.elm'], lazyPrefetch: false });
afterAll(() => app.dispose());

/** What the page shows at first, and after a click. */
function visit(page: SmallPage, name: string): string[] {
  page.start(`/${name.toLowerCase()}/1`);
  const first = page.settle();
  page.click();
  return [first, page.settle()];
}

test('a copy of a page’s record keeps its fields in order, so `==` stops before it meets a function', async () => {
  // --optimize gives small letters to the fields that are used most. So `id` sorts after `show`, which gets a capital.
  const record = "{ id = String.length Page.$P.text + Char.toCode '$p', show = Page.$P.show }";
  app.write(
    routerApp(`pages = { ${each(`$p = ${record}`)} }
pick path = if slugOf path == "a" then pages.a else if slugOf path == "b" then pages.b else pages.c
next page = { page | id = page.id + page.id + page.id + page.id }
init path = ( if next (pick path) == pick "/a/1" then "same" else (pick path).show 1, Cmd.none )
update () text = ( text, Cmd.none )
view = Html.text`),
  );
  expect(visit((await lazyBuild(app)).open(), 'B')).toEqual(visit(plainBuild(app)(), 'B'));
});

test.each([
  ['calls a page', 'String.right 9 (Page.$P.greet texts.$p n)'],
  ['may pass its text on', 'if n == 0 then Page.$P.text else texts.$p'],
])('a long fold whose step %s needs no deep stack', async (_, field) => {
  app.write(
    routerApp(`step n texts = { ${each(`$p = ${field}`)} }
pick path texts = if slugOf path == "a" then texts.a else if slugOf path == "b" then texts.b else texts.c
init path = ( pick path (List.foldl step { a = "", b = "", c = "" } (List.range 0 30000)), Cmd.none )
update () text = ( text, Cmd.none )
view = Html.text`),
  );
  expect(visit((await lazyBuild(app)).open(), 'B')).toEqual(visit(plainBuild(app)(), 'B'));
});

test('a force works in a chunk, also if the shell has no other', async () => {
  app.write(
    routerApp(`table = if String.isEmpty Page.A.text then { title = "" } else { title = Page.A.show 1 }
title n = String.repeat n table.title
init path = ( if slugOf path == "a" then title 1 else "", Cmd.none )
update () text = ( text, Cmd.none )
view text = Html.text text`),
  );
  expect(visit((await lazyBuild(app)).open(), 'A')).toEqual(visit(plainBuild(app)(), 'A'));
});

test.each(Object.entries(ROUTERS))('through %s, a visit loads only its own page', async (_, definitions) => {
  app.write(routerApp(definitions));
  const [openPlain, lazy] = [plainBuild(app), await lazyBuild(app)];
  for (const name of PAGES) {
    const expected = visit(openPlain(), name);
    expect(expected[0]).toContain(`TEXT OF ${name}`);
    const page = lazy.open();
    expect(visit(page, name)).toEqual(expected);
    expect(page.fetched.join().match(/text of \w/g)).toEqual([`text of ${name}`]);
  }
  expect(lazy.shell.match(/text of \w/g)).toBeNull();
});
