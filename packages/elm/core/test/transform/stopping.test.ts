import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { open, openBuilt } from '../../../../../test/support/browser';
import { Folder } from '../../../../../test/support/folder';
import { IS_FORK } from '../../../../../test/support/forks';
import { ROOT } from '../../../../../test/support/paths';
import { PROBES, STOPPABLE } from '../../../../../test/support/stoppable-apps';
import { compile, OUTPUT } from '../../../../../test/support/without-parcel';

const MOUNT = '<div id="app" class="own" @click="kept"></div>';

const PAGE = `<!doctype html><head><script>${PROBES}</script>
<script type="module">import { Elm } from './elm.js'; window.Elm = Elm;</script></head>
<body class="own"><main>before${MOUNT}after</main></body>`;

const BUILDS = {
  'for production': { mode: 'production', debug: false },
  'with the debugger': { mode: 'development', debug: true },
} as const;

test("on lydell's fork, other scripts' elements stay in the node", async () => {
  const { page } = await open('about:blank');
  await page.addScriptTag({ path: join(ROOT, 'packages/elm/page/dist/stopping.js') });
  const html = await page.evaluate(`const { body } = document;
    body.innerHTML = '<p>own</p>own<font>translated</font><aside>foreign</aside><p>own</p>';
    const tree = (node, children = {}) => ({ r: node, s: children });
    body.elmTree = tree(body, { 0: tree(body.firstChild), key: tree(body.lastChild) });
    _Stop_removeOwnChildren(body);
    [body.innerHTML, 'elmTree' in body]`);
  expect(html).toEqual(['<aside>foreign</aside>', false]);
});

describe.each(Object.entries(BUILDS))('built %s', (_, { mode, debug }) => {
  const project = new Folder().write(STOPPABLE).options({ debug });
  beforeAll(async () => {
    await compile(project, {
      mode,
      files: ['Main', 'Site', 'Job', 'Still'].map((name) => `src/${name}.elm`),
    });
    project.write({ 'dist/index.html': PAGE, 'dist/elm.js': project.read(OUTPUT) });
  });
  afterAll(() => project.dispose());

  /** Runs the steps in a new page, where `node` is the mount node and `html()` gives what is around it. */
  async function inPage(steps: string): Promise<unknown> {
    const { page } = await openBuilt(project);
    return page.evaluate(`(async () => {
      const node = document.getElementById('app');
      const html = () => document.querySelector('main').innerHTML;
      ${steps}
    })()`);
  }

  const AS_IT_WAS = `before${MOUNT}after`;

  test('it ends subscriptions, timers and frames, and drops later messages', async () => {
    const result = await inPage(`
      const app = start('Main', node);
      app.ports.hear.send('wait');
      app.ports.hear.send('animate');
      await settled();
      const [view, before] = [document.querySelector('.widget'), leftOver()];
      app.ports.hear.send('drawn too late');
      const isSameNode = app.stop() === node;
      said.length = 0;
      let frames = 0;
      const request = requestAnimationFrame;
      await settled();
      window.requestAnimationFrame = (work) => (frames++, request(work));
      press();
      view.click();
      app.ports.hear.send('burst');
      await new Promise((resolve) => request(() => request(resolve)));
      return { before, after: leftOver(), isSameNode, said, frames, html: html() };`);
    expect(result).toEqual({
      before: ['keydown', 'timer', 'timer'],
      after: [],
      isSameNode: true,
      said: [],
      frames: 0,
      html: AS_IT_WAS,
    });
  });

  test('the node can be used again, whatever became of the root, and other apps go on', async () => {
    const result = await inPage(`
      const other = start('Job');
      other.ports.hear.send('wait');
      const stopped = [];
      for (const word of ['plain', 'section', 'plain', 'section', 'plain']) {
        const app = start('Main', node);
        app.ports.hear.send(word);
        await settled();
        app.stop();
        stopped.push(app);
      }
      node.append('mine');
      stopped.at(-1).stop();
      const mine = node.removeChild(node.firstChild).data;
      const between = html();
      start('Main', node);
      const again = stopped.map((app) => app.stop() === node);
      await settled();
      said.length = 0;
      press();
      document.querySelector('.widget').click();
      await settled();
      return { mine, between, again, said: said.sort(), left: leftOver(), text: document.querySelector('.widget').textContent };`);
    expect(result).toEqual({
      mine: 'mine',
      between: AS_IT_WAS,
      again: Array(5).fill(true),
      said: ['click', 'key', 'key'],
      left: ['keydown', 'keydown', 'timer', 'timer'],
      text: 'one nothing',
    });
  });

  test.for(['plain', 'section'])(
    'an app that has lost its node to another leaves that alone: %s',
    async (word, { skip }) => {
      skip(IS_FORK, 'The fork refuses to start an app on the root of another.');
      const result = await inPage(`
      const old = start('Main', node);
      old.ports.hear.send('${word}');
      await settled();
      const newer = start('Main', document.querySelector('.widget'));
      old.stop();
      newer.ports.hear.send('new');
      await settled();
      return [document.querySelector('.widget')?.textContent, leftOver(), document.contains(node) && !node.className];`);
      expect(result).toEqual(['one new', ['keydown'], false]);
    },
  );

  test.each([
    ['among other commands', 'burst', ['burst']],
    ['in the middle of a draw', 'eager', ['hello']],
  ])("a port's handler can stop it %s", async (_, word, said) => {
    const result = await inPage(`
      const app = start('Main', node);
      app.ports.say.subscribe(app.stop);
      await settled();
      app.ports.hear.send('${word}');
      await settled();
      const after = html();
      const other = start('Job');
      other.ports.hear.send('kill');
      await settled();
      other.stop();
      return { said, left: leftOver(), after };`);
    expect(result).toEqual({ said: [...said, 'killed'], left: [], after: AS_IT_WAS });
  });

  test('an application gives the body back, and no longer follows the URL', async () => {
    const result = await inPage(`
      document.body.replaceChildren();
      const app = start('Site');
      await settled();
      const before = leftOver();
      app.stop();
      const html_ = document.body.outerHTML;
      start('Site');
      await settled();
      dispatchEvent(new PopStateEvent('popstate'));
      await settled();
      return { before, html: html_, said, left: leftOver() };`);
    const listeners = ['keydown', 'popstate'];
    expect(result).toEqual({
      before: listeners,
      html: '<body class="own"></body>',
      said: ['url'],
      left: listeners,
    });
  });

  test('static HTML stops too, and a comment can be the node', async () => {
    const result = await inPage(`
      const app = start('Still', node);
      const shown = html();
      const isSameNode = app.stop() === node;
      const after = html();
      const comment = document.createComment('');
      node.replaceWith(comment);
      return { shown, isSameNode, after, isComment: start('Main', comment).stop() === comment, last: html() };`);
    expect(result).toEqual({
      shown: 'before<p>still one</p>after',
      isSameNode: true,
      after: AS_IT_WAS,
      isComment: true,
      last: 'before<!---->after',
    });
  });

  test('nothing of a stopped app stays alive', async () => {
    // The debugger takes ten times as long to start.
    const starts = debug ? 2000 : 10_000;
    const { page } = await openBuilt(project);
    const session = await page.context().newCDPSession(page);
    const heapAfter = async (count: number): Promise<number> => {
      await page.evaluate(`(async () => {
        const node = document.getElementById('app');
        for (let count = 0; count < ${count}; count++) {
          const app = start('Main', node);
          app.ports.hear.send('wait');
          app.stop();
        }
        await settled();
      })()`);
      await page.requestGC();
      return (await session.send('Runtime.getHeapUsage')).usedSize;
    };
    const warm = await heapAfter(500);
    // One app that stays alive takes over a thousand bytes.
    expect(((await heapAfter(starts)) - warm) / starts).toBeLessThan(100);
  });

  if (!debug) {
    test('a running app keeps nothing of the processes that it has ended', async () => {
      const { page } = await openBuilt(project);
      await page.evaluate(`(async () => {
        const app = (window.app = start('Job'));
        window.ended = 0;
        const clear = clearTimeout;
        window.clearTimeout = (id) => (ended++, clear(id));
        for (let count = 0; count < 50; count++) app.ports.hear.send('kill');
        while (said.length < 50) await settled();
        await settled();
      })()`);
      expect(await page.evaluate('[ended, (app.stop(), ended)]')).toEqual([50, 50]);
    });
    return;
  }

  test.each(['Main', 'Site'])(
    "a paused debugger's window closes, and lets events through again: %s",
    async (main) => {
      const { page } = await openBuilt(project);
      await page.evaluate(`window.app = start('${main}', document.getElementById('app')); press(); press()`);
      const opening = page.waitForEvent('popup');
      await page.locator('svg').click();
      const popup = await opening;
      await popup.locator('.elm-debugger-entry').last().click();
      await expect.poll(() => page.evaluate('leftOver()')).toContain('dblclick');
      await page.evaluate('app.stop()');
      await expect.poll(() => popup.isClosed()).toBe(true);
      expect(await page.evaluate('[leftOver(), document.querySelectorAll("svg").length]')).toEqual([[], 0]);
    },
  );
});
