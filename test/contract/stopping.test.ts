import { expect, test } from 'vitest';
import { open, openBuilt } from '../support/browser';
import { page } from '../support/elm-sources';
import { lazySite, openHeld } from '../support/lazy-site';
import { project } from '../support/project';
import { PROBES, STOPPABLE } from '../support/stoppable-apps';
import { build, needs, serve, shareProcesses } from './bundler';
import { ofCore } from './depth';

shareProcesses();

const MOUNTS = '<div id="a"></div><div id="b"></div><div id="c"></div>';

function widgets(debug: boolean) {
  return project({
    ...STOPPABLE,
    'src/index.html': page('./index.js', `<main>${MOUNTS}</main>`),
    'src/probes.js': PROBES,
    'src/index.js': `import './probes.js';\nimport { Elm } from './Main.elm?with=./Still.elm';\nwindow.Elm = Elm;`,
  }).options({ debug });
}

test('after five starts and stops, a key press is heard once', async () => {
  const app = widgets(false);
  await build(app);
  const tab = await openBuilt(app);
  await tab.page.evaluate(`let node = a;
    for (let count = 0; count < 5; count++) node = start('Main', node).stop();
    start('Main', node);`);
  await tab.page.keyboard.press('k');
  expect(await tab.page.evaluate('settled().then(() => [said, leftOver()])')).toEqual([['key'], ['keydown']]);
});

async function stopsAndEdits(debug: boolean): Promise<void> {
  needs('hot reload');
  const app = widgets(debug);
  const tab = await open((await serve(app)).url);
  const shown = `[...document.querySelectorAll('.widget, p, h1, main > [id]')].map((each) => each.id || each.textContent)`;
  await tab.page.evaluate(`start('Main', a).stop();
    start('Main', b).ports.hear.send('old');
    window.still = start('Still', c);
    settled().then(() => {
      window.newer = start('Main', document.querySelector('.widget'));
      newer.ports.hear.send('new');
    })`);
  await tab.has(shown, ['a', 'one new', 'still one']);

  app.edit('src/Label.elm', 'one', 'two');
  await tab.has(shown, ['a', 'two new', 'still two']);
  await tab.page.evaluate('still.stop(); newer.stop(); settled()');

  // With a running app, this would reload the page.
  app.edit('src/Widget.elm', '"nothing"', '"another start"');
  await tab.has(
    `(() => { const app = start('Main', a), text = document.querySelector('main').textContent; app.stop(); return text; })()`,
    expect.stringContaining('two another start'),
  );
  expect(await tab.page.evaluate(`[c.outerHTML, document.querySelector('h1')]`)).toEqual([
    '<div id="c"></div>',
    null,
  ]);
  expect(tab.loads).toBe(1);
}

test('an app that has stopped, or has lost its node, takes no part in hot reload', () =>
  stopsAndEdits(false));

ofCore.test('nor does it with the debugger', () => stopsAndEdits(true));

ofCore.test('an app can stop while it waits for a chunk', async () => {
  needs('lazy modules');
  const app = lazySite().edit('src/index.js', 'window.said', 'window.restart = Elm.Main.init;\nwindow.said');
  await build(app);
  const { tab, release } = await openHeld(app);
  await tab.shows('at home');
  await tab.page.evaluate('app.ports.hear.send("quietly")');
  await tab.has('events', ['start']);
  await tab.page.click('text=blog');
  await tab.page.evaluate('app.ports.hear.send("held"); app.stop()');
  expect(await tab.page.evaluate('document.body.innerHTML')).toBe('');
  await tab.has('events', ['start', 'end']);

  release();
  await tab.page.evaluate('location.hash = "blog"; restart()');
  await tab.shows('text of Blog');
  expect(await tab.page.evaluate('[said, document.querySelectorAll("input").length]')).toEqual([
    ['started home'],
    1,
  ]);
});
