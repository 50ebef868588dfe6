// test-projects/pages, whose three pages and lazy app are one split group.
import { expect } from 'vitest';
import { openBuilt, type Tab } from './browser';
import type { Folder } from './folder';
import { example } from './project';
import { Spy } from './spy';

export const OWN_TEXT = {
  Home: 'Welcome to the front page',
  About: 'We make small things',
  Blog: 'No posts so far',
  Admin: 'Staff only',
};
export const PAGES = { Home: '/index.html', About: '/about.html', Blog: '/blog/index.html' };
// A name in the kernel, which survives minifying.
const KERNEL = 'createTextNode';

export const pagesOf = (app: Folder) =>
  app
    .list('src')
    .filter((file) => file.endsWith('.html'))
    .map((file) => `src/${file}`);
export const scripts = (app: Folder) => app.list('dist').filter((file) => file.endsWith('.js'));
export const requested = (tab: Tab) => tab.requests.filter((path) => path.endsWith('.js'));
export const loadedText = (app: Folder, tab: Tab) =>
  requested(tab)
    .map((path) => app.read(`dist${path}`))
    .join();
const membersLoaded = (app: Folder, tab: Tab) =>
  Object.keys(OWN_TEXT).filter((name) => loadedText(app, tab).includes(OWN_TEXT[name]));

export async function useLazyApp(tab: Tab): Promise<void> {
  await tab.page.evaluate(
    'window.counts = []; app.ports.homeCounted.subscribe((count) => counts.push(count))',
  );
  await tab.page.click('text=Clicks');
  await tab.page.click('#open-admin');
  await tab.shows('Staff only: ready');
  await tab.page.keyboard.press('k');
  await tab.page.evaluate('admin.ports.notice.send("hello")');
  await tab.shows('Staff only: ready k hello');
  await tab.page.click('text=Clicks');
  await tab.has('counts', [1, 2]);
}

export async function expectOwnCodeAndOneRuntime(build: (app: Folder) => Promise<unknown>): Promise<void> {
  const app = example('pages');
  const spy = new Spy(app);
  await build(app);
  expect(spy.compiles).toHaveLength(1);
  const runtimes = scripts(app).filter((file) => app.read(`dist/${file}`).includes(KERNEL));
  expect(runtimes).toHaveLength(1);

  for (const [name, path] of Object.entries(PAGES)) {
    const tab = await openBuilt(app, path);
    await tab.shows(OWN_TEXT[name]);
    expect(membersLoaded(app, tab)).toEqual([name]);
    expect(requested(tab)).toContain(`/${runtimes[0]}`);
    expect(await tab.page.evaluate('Object.keys(app.ports)')).toEqual([`${name.toLowerCase()}Counted`]);
    if (name !== 'Home') continue;
    await useLazyApp(tab);
    expect(membersLoaded(app, tab)).toEqual(['Home', 'Admin']);
  }
}
