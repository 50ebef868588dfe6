import { expect, test } from 'vitest';
import { elmJson } from '../../../../test/support/elm';
import { counter, elmProject, STARTS_MAIN } from '../../../../test/support/init';
import { before, init, leftToDo, manifestOf } from './support';

test.each([
  ['main : Program () Model Msg\nmain = Browser.element {}', "{ node: document.getElementById('main') }"],
  ['main : Html msg\nmain = text "application"', "{ node: document.getElementById('main') }"],
  ['main : Program Decode.Value Model Msg\nmain =\n    Api.application decoder {}', '{ flags: null }'],
  ['main : Program flags () ()\nmain = Platform.worker {}', ''],
  ['init : ( Int, List (Maybe a) ) -> Model\nmain = Browser.document {}', '{ flags: [0, []] }'],
  [
    'type alias Flags =\n    { a : Name -- why\n    , b : { c : Bool } }\ntype alias Name = String\nmain : Platform.Program Flags a b\nmain = Platform.worker {}',
    "{ flags: { a: '', b: { c: false } } }",
  ],
  ['type alias Loop = Loop\nmain : Program Loop a b\nmain = Platform.worker {}', '{ flags: null }'],
])('%j is started with (%s)', (code, settings) => {
  const app = before({ 'elm.json': elmJson(), 'src/Main.elm': `module Main exposing (main)\n\n${code}` });
  init(app);
  expect(app.read('src/index.js')).toBe(`import { Elm } from './Main.elm';\n\nElm.Main.init(${settings});\n`);
});

test('mains share a runtime unless their ports clash, and odd paths stay text', () => {
  const withPort = (name: string) => `port ${counter(name)}\nport send : () -> Cmd msg`;
  const app = before({
    'elm.json': elmJson({ sourceDirectories: ["it's a,b"] }),
    "it's a,b/A.elm": counter('A'),
    "it's a,b/B.elm": withPort('B'),
  });
  init(app);
  expect(app.read('src/index.js')).toContain("import { Elm } from '../it%27s%20a%2Cb/A.elm?with=./B.elm';");

  const clashing = before({ 'elm.json': elmJson(), 'src/A.elm': withPort('A'), 'src/B.elm': withPort('B') });
  init(clashing);
  expect(clashing.read('src/index.js')).toMatch(/Elm as Elm2 } from '.\/B.elm';[^]*Elm2\.B\.init/);
});

test('a page that starts Elm is copied, without what would stop the build', () => {
  const app = before({
    ...elmProject(),
    'elm.js': "(function (scope) { scope['Elm'] = Elm.Other.init; })",
    'icons/site.webmanifest': { icons: [{ src: '/big.png' }] },
    'style.css': '',
    'index.html': [
      '<link rel="stylesheet" href="/style.css?v=2"><link rel="icon" href="gone.ico">',
      '<link rel="manifest" href="icons/site.webmanifest">',
      '<script src="elm.js"></script>',
      '<script>early()</script>',
      '<script>',
      '  var app = Elm.Main',
      '    .init({ flags: 1 });',
      '</script>',
      '<script>app.ports.x.send(1)</script>',
      '',
    ].join('\r\n'),
  });
  expect(leftToDo(init(app)).slice(1)).toEqual([
    'src/index.html leaves out gone.ico, which Parcel cannot bundle: no such file exists.',
    'src/index.html leaves out icons/site.webmanifest, which Parcel cannot bundle: it would not find the icon /big.png.',
  ]);
  expect(app.read('src/index.html').split('\r\n')).toEqual([
    '<link rel="stylesheet" href="../style.css?v=2"><link rel="icon">',
    '<link rel="manifest">',
    '<script>early()</script>',
    '<script type="module" src="./index.js"></script>',
    '',
  ]);
  expect(app.read('src/index.js').split('\r\n')).toEqual([
    "import { Elm } from './Main.elm';",
    '',
    'var app = Elm.Main',
    '  .init({ flags: 1 });',
    '',
    'app.ports.x.send(1)',
    '',
  ]);
});

test('a script that imports Elm keeps its page if that suits Parcel, and else gets one', () => {
  const page = '<script type="module" src="index.js"></script>';
  const app = before({ ...elmProject(), 'src/index.js': STARTS_MAIN, 'src/index.html': page });
  init(app);
  expect(manifestOf(app).scripts.start).toBe('parcel src/index.html');

  const bare = before({ ...elmProject(), 'src/index.js': STARTS_MAIN });
  init(bare);
  expect(bare.read('web/index.html')).toContain(
    '<div id="root"></div>\n    <script type="module" src="../src/index.js">',
  );
});

test("a template's copy loads the entry at the real end of its body, and keeps all other bytes", () => {
  const head = `<!-- </body> -->\r\n<DIV id=root title='</body>'></DIV>\r\n<script>log("</body>")</script>\r\n`;
  const app = before({ ...elmProject(), 'src/index.js': STARTS_MAIN, 'index.html': `${head}</BODY >\r\n` });
  init(app);
  expect(app.read('web/index.html')).toBe(
    `${head}  <script type="module" src="../src/index.js"></script>\r\n</BODY >\r\n`,
  );
});

test.each([
  ['<script src=src/Main.elm></script>', true],
  ['<script src="elm-bundle:app"></script>', true],
  ['<script type="module">import { Elm } from "./src/Main.elm";</script>', true],
  ['<!-- <script src="src/Main.elm"></script> -->', false],
  ['<pre>import { Elm } from "./src/Main.elm";</pre>', false],
])('whether %j imports Elm: %s', (page, importsElm) => {
  const manifest = { devDependencies: { parcel: '^2.16.0' } };
  const app = before({ ...elmProject(), 'package.json': manifest, 'index.html': page });
  expect(init(app).includes('Found a project that uses Parcel.')).toBe(importsElm);
});
