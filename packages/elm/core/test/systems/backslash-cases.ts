// These hold under the rules of every system.
import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../../test/support/random';
import { load } from './built';
import { watchListOf } from './memory-disk';
import { App, main, valueOf } from './on-disk';

const ICONS = { 'icons/star.svg': '', 'icons/[id].svg': '', 'icons/i.svg': '', 'icons/old/moon.svg': '' };

export function testBackslashes(root: string): void {
  let lists = 0;
  async function listed(settings: object): Promise<string[]> {
    // A generator remembers its last result by its module's path, and cannot know that the disk is another.
    const generate = { directory: 'src', modules: { [`Icons${lists++}`]: { copy: '.', ...settings } } };
    const { copies } = await new App(root, { generate }, ICONS).planGenerated();
    return copies.map(({ to }) => to);
  }

  test('any slash of a path or a glob can be a backslash', async () => {
    for (const seed of seeds(150)) {
      const random = new Random(seed);
      const start = random.pick(['', './', '~/', '../app/', './src/../']);
      const end = random.pick([
        'Page/Home.elm',
        'Page/*.elm',
        '*/Home.elm',
        '**/H*.elm',
        'Page/{Home,Shop}.elm',
      ]);
      const text = `${start}src/${end}`.replace(/\//g, () => random.pick(['/', '\\']));
      const app = new App(root, { lazy: [text], bundles: { all: ['src/Main.elm', text] } });
      expect(await app.lazyModules(), text).toEqual(['Page.Home']);
      const { exposed, group } = await app.select(text);
      expect([exposed.map(app.name), group.length], text).toEqual([['./src/Page/Home.elm'], 2]);
    }
  });

  test('a backslash still escapes a character of a glob', async () => {
    const app = new App(root, {}, { 'src/[a]/A.elm': main('A'), 'src/a/B.elm': main('B') });
    expect((await app.select('./src/\\[a\\]/*.elm')).exposed.map(app.name)).toEqual(['./src/[a]/A.elm']);
    expect(await listed({ files: './icons/\\[id\\].*' })).toEqual(['[id].svg']);
    expect(await listed({ files: './icons/\\*.svg' })).toEqual([]);
    expect(await listed({ files: './icons/*', ignore: '\\[id\\].svg' })).toEqual(['i.svg', 'star.svg']);
  });

  test('an escape wins where both readings would match', async () => {
    const app = new App(root, {}, { 'src/a[b].x.elm': main('A'), 'src/a/b.x.elm': main('B') });
    expect((await app.select('./src/a\\[b].*.elm')).exposed.map(app.name)).toEqual(['./src/a[b].x.elm']);
  });

  test('a new match of a glob with an escape is watched for', async () => {
    const { matchGlob } = load('core/dist/base');
    const app = new App(root, {}, ICONS);
    matchGlob(app.host.inputs, root, './icons/\\[id\\].*');
    expect(watchListOf(app.host.inputs, root).created).toEqual([{ glob: app.path('icons/?id?.*') }]);
  });

  test('generators take backslashes', async () => {
    const settings = { files: 'icons\\**\\*.svg', ignore: ['old\\*', '.\\icons\\?.svg'], copy: 'a\\b' };
    expect(await listed(settings)).toEqual(['a/b/[id].svg', 'a/b/star.svg']);
    const generate = { directory: '.\\src', modules: { Text: { translations: '.\\texts\\*.json' } } };
    const { modules } = await new App(
      root,
      { generate },
      { 'texts/en.json': { hi: 'Hello' } },
    ).planGenerated();
    expect(modules[0].text).toContain('"Hello"');
  });

  test('so do file references, and the options that name one file', async () => {
    const options = { elmJson: 'a\\elm.json', postprocess: '.\\a\\b.js', compiler: 'a\\elm' };
    const app = new App(root, options, { ...ICONS, 'a/elm.json': {}, 'a/b.js': '', 'a/elm': '' });
    const found = valueOf(load('core/dist/source').findOptions(app.host, root));
    const paths = Object.keys(options).map((key) => app.path(found[key].value));
    expect(paths).toEqual(['a/elm.json', 'a/b.js', 'a/elm'].map(app.path));
    expect(await app.locate('url:../icons\\old\\moon.svg')).toBe('./icons/old/moon.svg');
  });
}
