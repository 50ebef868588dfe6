import { describe, expect, test } from 'vitest';
import { connected, type Tab } from '../../support/browser';
import { counter, START_MAIN } from '../../support/counter-app';
import type { Files, Folder } from '../../support/folder';
import { expectOneReload, replaced, swap } from '../../support/hot-edits';
import { driver, needs, shareProcesses } from '../bundler';
import { ofCore, sampled } from '../depth';
import { serveHot } from './serve-hot';

shareProcesses();

const CRASH = '(Debug.todo "later")';
const REASON = 'the Elm code had thrown an exception';

/** A click counts 1, and its command then counts 10. */
const MAIN = replaced(
  counter('element'),
  'fromMain "clicked"',
  'Cmd.batch [ fromMain "clicked", Task.perform Add (Task.map (\\_ -> 10) (Process.sleep 1)) ]',
);

const CRASHING_WORKER = {
  'src/Main.elm': `port module Main exposing (main)
port say : String -> Cmd msg
main : Program () () ()
main = Platform.worker { init = \\_ -> ( (), say ${CRASH} ), update = \\_ m -> ( m, Cmd.none ), subscriptions = always Sub.none }
`,
  'src/worker.js':
    "import { Elm } from './Main.elm';\nElm.Main.init().ports.say.subscribe((text) => postMessage(text));",
  'src/index.js': `const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => document.body.append(data);`,
};

async function hasThrown(tab: Tab): Promise<void> {
  await expect.poll(() => tab.errors.join()).toContain('later');
}

/** Saves the good program, and checks that a click and its commands work. */
async function mend(app: Folder, tab: Tab, count: number): Promise<void> {
  app.write({ 'src/Main.elm': replaced(MAIN, 'Label.text ++', '"mended" ++') });
  await tab.shows(`mended ${count}.`);
  tab.errors.length = 0;
  await tab.page.click('.Main');
  await tab.shows(`mended ${count + 11}.`);
  await tab.has('sent.at(-1)', 'clicked');
}

const click = (tab: Tab) => tab.page.click('.Main');
const sendToPort = (tab: Tab) => tab.page.evaluate('setTimeout(() => app.ports.toMain.send(3))');

describe('the next good save reloads the page after an exception', () => {
  const inAdd: [string, string] = ['model.count + n', `model.count + ${CRASH}`];

  test.each(
    sampled<[string, [string, string], ((tab: Tab) => unknown)?, boolean?]>([
      ['in init', ['( initial,', `( ${CRASH},`]],
      ['in init, with the debugger', ['( initial,', `( ${CRASH},`], undefined, true],
      ['in a constant', ['count = 0', `count = ${CRASH}`]],
      ['in the first view', ['Label.text ++', `${CRASH} ++`]],
      ["in update, from a command's message", inAdd, click],
      ["in update, from a command's message, with the debugger", inAdd, click, true],
      ['in update, from a subscription', inAdd, (tab) => tab.page.keyboard.press('a')],
      ['in update, from a port', inAdd, sendToPort],
      ['in a task', ['\\_ -> 10', `\\_ -> ${CRASH}`], click],
      [
        'in subscriptions, which loses the commands',
        ['subscriptions _ = ', `subscriptions model = if model.count > 0 then ${CRASH} else `],
        click,
      ],
    ]),
  )('%s', async (_, [from, to], provoke, debug = false) => {
    const { app, tab } = await serveHot({ 'src/Main.elm': replaced(MAIN, from, to) }, { debug });
    await provoke?.(tab);
    await hasThrown(tab);
    await mend(app, tab, 0);
    await expectOneReload(tab, REASON);
  });

  test("in a port's subscriber, whose file accepts its own updates", async () => {
    const subscriber = "app.ports.fromMain.subscribe(() => { throw new Error('later'); });";
    const { app, tab } = await serveHot({
      'src/Main.elm': MAIN,
      'src/index.js': `${START_MAIN}\n${driver.acceptOwnUpdates}\n${subscriber}`,
    });
    await hasThrown(tab);
    app.edit('src/index.js', subscriber, '');
    await expect.poll(() => tab.loads).toBe(2);
    await connected(tab);
    await mend(app, tab, 0);
  });

  test('in a web worker', async () => {
    needs('web workers');
    const { app, tab } = await serveHot(CRASHING_WORKER);
    await hasThrown(tab);
    app.edit('src/Main.elm', CRASH, '"mended"');
    await tab.shows('mended');
    tab.errors.length = 0;
  });
});

test.each<[string, Files]>([
  ['the page', { 'src/Main.elm': replaced(MAIN, 'Label.text ++', `${CRASH} ++`) }],
  ['a web worker', CRASHING_WORKER],
])('if the reload after an exception in %s is cancelled, the next save tries again', async (_, files) => {
  needs('cancelled reloads');
  if (files === CRASHING_WORKER) needs('web workers');
  const { app, tab } = await serveHot(files);
  await hasThrown(tab);
  // A browser asks before it leaves only if the page has been used.
  await tab.page.mouse.click(1, 1);
  await tab.page.evaluate("addEventListener('beforeunload', (event) => event.preventDefault())");
  const firstQuestion = tab.page.waitForEvent('dialog');
  app.edit('src/Main.elm', CRASH, '"mended"');
  const question = await firstQuestion;
  tab.page.on('dialog', (next) => next.accept());
  await question.dismiss();

  app.write({ 'src/Main.elm': app.read('src/Main.elm') });
  await expect.poll(() => tab.loads).toBe(2);
  tab.errors.length = 0;
  await tab.shows('mended');
});

ofCore.describe('the model stays after an exception that harms nothing', () => {
  test.each<[string, string, string, number]>([
    ['in update, from a click', 'model.count + 1', 'model.count == 11', 11],
    ['in a view', 'String.fromInt model.count', 'model.count > 11', 22],
  ])('%s', async (_, code, condition, count) => {
    const source = replaced(MAIN, code, `(if ${condition} then ${CRASH} else ${code})`);
    const { app, tab } = await serveHot({ 'src/Main.elm': source });
    await click(tab);
    await tab.shows('one 11.');
    await click(tab);
    await hasThrown(tab);
    await mend(app, tab, count);
    expect(tab.loads).toBe(1);
  });

  test.each([
    ['a constant', 'count = 0', `count = ${CRASH}`],
    ['init', '( initial,', `( ${CRASH},`],
    ['the view', 'Label.text ++', `${CRASH} ++`],
  ])('in %s of new code, as it is swapped in', async (_, from, to) => {
    const { app, tab } = await serveHot({ 'src/Main.elm': MAIN });
    await click(tab);
    await tab.shows('one 11.');
    app.edit('src/Main.elm', from, to);
    await expect.poll(() => tab.console.join()).toContain('later');
    await mend(app, tab, 11);
    expect(tab.loads).toBe(1);
  });
});

ofCore.describe('init may use a constant that the kernel writes into', () => {
  const withConstants = (main: string) =>
    `${main.replace('import Task', 'import Task\nimport Html.Lazy\nimport Json.Encode')}
pause = Process.sleep 1
chain = Task.andThen (\\_ -> pause) (Task.map2 always pause pause)
drawn = Html.Lazy.lazy Html.text "lazy "
`;

  test.each([false, true])('a task, with debug: %s', async (debug) => {
    const main = replaced(
      MAIN,
      'fromMain "init"',
      'Task.perform (\\_ -> Add 100) (Task.map2 always pause chain)',
    );
    const { app, tab } = await serveHot({ 'src/Main.elm': withConstants(main) }, { debug });
    await tab.shows('one 100.');
    await swap(app, tab, 'two');
    // This changes the runtime's part too.
    await swap(app, tab, 'three', ['Label.text ++', 'String.trim Label.text ++']);
    await tab.shows('three 100.');
  });

  test('a lazy view in the model', async () => {
    const main = MAIN.replace('items : List Int', 'items : List (Html Msg)')
      .replace('items = []', 'items = [ drawn ]')
      .replace('[ Html.text (Label', '[ Html.b [] model.items, Html.text (Label');
    const { app, tab } = await serveHot({ 'src/Main.elm': withConstants(main) });
    await tab.shows('lazy one 0.');
    await swap(app, tab, 'two');
  });

  test('while a JSON value that was null still counts as changed', async () => {
    const main = MAIN.replace('items : List Int', 'items : Decode.Value').replace(
      'items = []',
      'items = Json.Encode.null',
    );
    const { app, tab } = await serveHot({ 'src/Main.elm': withConstants(main) });
    app.edit('src/Main.elm', 'Encode.null', 'Encode.int 1');
    await expect.poll(() => tab.console.join()).toContain('the result of its init changed');
    await expect.poll(() => tab.loads).toBe(2);
  });
});
