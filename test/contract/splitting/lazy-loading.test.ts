import { expect, test } from 'vitest';
import { openBuilt, useWholeChromium } from '../../support/browser';
import { fetchedText, lazySite, openHeld, scriptsWith } from '../../support/lazy-site';
import { build, needs, shareProcesses } from '../bundler';
import { ofCore } from '../depth';

shareProcesses();
useWholeChromium();

async function builtSite(options?: object) {
  needs('lazy modules');
  const app = lazySite(options);
  expect((await build(app)).warnings).toEqual([]);
  return app;
}

test('the old view stays while a page loads, and messages wait in order', async () => {
  const app = await builtSite();
  const { tab, release } = await openHeld(app);
  await tab.shows('at home');
  expect(fetchedText(app, tab)).not.toMatch(/text of|shared prose/);

  await tab.page.click('text=blog');
  await tab.page.evaluate('app.ports.hear.send("one"); app.ports.hear.send("two")');
  await expect(tab.page.evaluate('app.ports.hear.send(3)')).rejects.toThrow('hints/4');
  await tab.has('events', ['start']);
  // Both are on their way, though neither has been answered.
  await expect.poll(() => fetchedText(app, tab)).toMatch(/(?=.*text of Blog)(?=.*shared prose)/s);
  await tab.shows('at home');
  await tab.has('said', ['started home']);

  release();
  await tab.shows('text of Blog é in shared prose 14');
  await tab.has('said', ['started home', 'went blog', 'one', 'two']);
  await tab.has('events', ['start', 'end']);
  expect(fetchedText(app, tab)).not.toContain('text of Shop');

  await tab.page.click('text=shop');
  await tab.shows('text of Shop');
  expect(fetchedText(app, tab).split('shared prose')).toHaveLength(2);
});

ofCore.test(
  'on a deep link, init gives its ports at once, and later gets the URL that it started with',
  async () => {
    const { tab, release } = await openHeld(await builtSite(), '/#blog');
    await tab.has('events', ['start']);
    await tab.page.evaluate('app.ports.hear.send("early")');
    await tab.page.evaluate(
      `new Promise((resolve) => { onhashchange = resolve; location.hash = 'shop'; }).then(() => {})`,
    );
    await tab.shows('before Elm');
    release();
    await tab.shows('text of Shop');
    await tab.has('said', ['started blog', 'early', 'went shop']);
    await tab.has('events', ['start', 'end']);
  },
);

ofCore.test('a command that needs the new view waits for the code of that view', async () => {
  const { tab, release } = await openHeld(await builtSite());
  await tab.page.evaluate('app.ports.hear.send("focus")');
  await tab.page.evaluate(
    'new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))',
  );
  release();
  await tab.has('said', ['started home', 'focused']);
  await tab.has('document.activeElement.id', 'Still');
});

ofCore.test('a visitor can leave a view that is still loading', async () => {
  const { tab, release } = await openHeld(await builtSite());
  await tab.page.evaluate('app.ports.hear.send("quietly")');
  await tab.has('events', ['start']);
  await tab.page.evaluate('location.hash = "home"');
  await tab.has('events', ['start', 'end']);
  release();
  await tab.page.evaluate('app.ports.hear.send("quietly")');
  await tab.shows('text of Still');
});

test('a failed fetch is tried again, also if the server answered with a page', async () => {
  const app = await builtSite();
  const tab = await openBuilt(app);
  const [chunk] = scriptsWith(app, 'text of Blog');
  const answers = [
    (route) => route.abort(),
    (route) => route.fulfill({ status: 404 }),
    (route) => route.fulfill({ contentType: 'text/html', body: '<!-- the index page -->' }),
  ];
  await tab.page.route(`**/${chunk}`, (route) => (answers.shift() ?? (() => route.continue()))(route));
  await tab.page.click('text=blog');
  await tab.has('events.includes("error") && detail.url', new URL(chunk, tab.page.url()).href);
  await tab.shows('text of Blog');
  await tab.has('events', ['start', 'error', 'error', 'error', 'end']);
  await tab.has('said', ['started home', 'went blog']);
});

ofCore.test('by default the other pages are fetched in the background, without events', async () => {
  const app = await builtSite({ lazyPrefetch: undefined });
  const tab = await openBuilt(app);
  await tab.shows('at home');
  await expect.poll(() => fetchedText(app, tab).match(/text of/g)?.length).toBe(3);
  await tab.page.waitForFunction('document.querySelector("head script:not([type])") === null');
  await tab.page.context().setOffline(true);
  await tab.page.click('text=shop');
  await tab.shows('text of Shop');
  await tab.has('events', []);
  expect(new Set(tab.requests).size).toBe(tab.requests.length);
});

ofCore.test.each([
  ['the option is off', false, false],
  ['the visitor saves data', true, true],
])('nothing is fetched ahead if %s', async (_, lazyPrefetch, saveData) => {
  const app = await builtSite({ lazyPrefetch });
  const tab = await openBuilt(app);
  await tab.page.clock.install();
  await tab.page.addInitScript(
    `Object.defineProperty(navigator, 'connection', { value: { saveData: ${saveData} } })`,
  );
  await tab.page.reload();
  await tab.page.clock.runFor(60_000);
  await tab.page.click('text=blog');
  await tab.shows('text of Blog');
  expect(fetchedText(app, tab).match(/text of/g)).toHaveLength(1);
});
