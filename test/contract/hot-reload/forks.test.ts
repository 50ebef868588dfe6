// Hot reload on lydell's forks, or on the stand-in for them.
import { expect } from 'vitest';
import { open } from '../../support/browser';
import { counter } from '../../support/counter-app';
import { staticMain } from '../../support/elm-sources';
import { optionsForFork, TRANSLATOR } from '../../support/forks';
import { hotApp, swap } from '../../support/hot-edits';
import { needs, serve } from '../bundler';
import { ofCore } from '../depth';

const STATIC = staticMain('Static')
  .replace('Html.text ("Static")', 'Html.p [] [ Html.input [] [], Html.text Label.text ]')
  .replace('import Html', 'import Html\nimport Label');

const START = `import { Elm } from './Main.elm?with=./Static.elm';
for (const name of ['Main', 'Static']) Elm[name].init({ node: document.body.appendChild(document.createElement('div')) });`;

ofCore.test(
  'a program and static Html are swapped in a translated page, also after a view has thrown',
  async () => {
    needs('hot reload');
    const app = hotApp({
      'src/Main.elm': counter('element'),
      'src/Static.elm': STATIC,
      'src/index.js': START,
    });
    app.options({ debug: false, ...optionsForFork(app) });
    const tab = await open((await serve(app)).url);
    await tab.page.click('.Main');
    await tab.shows('one 1.');
    await tab.page.fill('input', 'typed');
    await tab.page.evaluate(`${TRANSLATOR}; translate(document.body)`);
    await swap(app, tab, 'two');
    const shown =
      '[...["button", "p"].map((tag) => document.querySelector(tag).textContent), document.querySelector("input").value]';
    await tab.has(shown, ['two 1.', 'two', 'typed']);

    const [good, bad] = ['Label.text ++', '(Debug.todo "later") ++'];
    app.edit('src/Main.elm', good, bad);
    await expect.poll(() => tab.console.join()).toContain('later');
    await swap(app, tab, 'three', [bad, good]);
    await tab.has(shown, ['three 1.', 'three', 'typed']);
  },
);
