// Lazy chunks as any bundler gets them.
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import type { Folder } from '../../../../test/support/folder';
import { EVERY_PAGE, manyPages } from '../../../../test/support/many-pages';
import { project } from '../../../../test/support/project';
import { workspaceIn } from '../../../../test/support/without-parcel';

async function chunksOf(app: Folder) {
  const workspace = workspaceIn(app, { bundler: { name: 'a test' } });
  const { value: resolved } = await workspace.resolvePaths(['./src/Main.elm']);
  const target = { mode: 'production', minifies: true, fetchesScripts: true, sourceMaps: true };
  const { value, problems } = await workspace.load(resolved.id, target);
  expect(problems).toBeUndefined();
  return value.lazy.chunks;
}

/** For each Elm name in a map: the source that it leads to, with its text from that line on. */
function placesIn({ map }): Record<string, { source: string; text: string }> {
  const places = {};
  eachMapping(new TraceMap(map), ({ name, source, originalLine }) => {
    const lines = map.sourcesContent[map.sources.indexOf(source)].split('\n');
    if (name) places[name] = { source, text: lines.slice(originalLine - 1).join('\n') };
  });
  return places;
}

test('ten times the pages give at most twelve times the bytes of maps, which still lead to the code', async () => {
  const apps = [20, 200].map((count) => project(manyPages(count)).options(EVERY_PAGE));
  const [few, many] = [await chunksOf(apps[0]), await chunksOf(apps[1])];
  const bytesOf = (chunks): number => JSON.stringify(chunks.map(({ map }) => map)).length;
  expect(bytesOf(many)).toBeLessThan(12 * bytesOf(few));

  const ofPage7 = (chunks) => chunks.find(({ code }) => code.includes('Page 7 counts'));
  expect(ofPage7(few).map.sources.toSorted()).toEqual(['src/Main.elm', 'src/Page/P7.elm', 'src/Texts.elm']);

  const lineOf = (file: string, start: string): number =>
    apps[1]
      .read(file)
      .split('\n')
      .findIndex((line) => line.startsWith(start)) + 1;
  expect(placesIn(ofPage7(many))).toMatchObject({
    init: { source: 'src/Page/P7.elm', text: expect.stringMatching(/^init fragment =/) },
    title7: {
      source: `src/Texts.from-line-${lineOf('src/Texts.elm', 'title7 count')}.elm`,
      text: 'title7 count =\n    "Page 7 counts " ++ String.fromInt count\n',
    },
    In7: {
      source: `src/Main.from-line-${lineOf('src/Main.elm', '    | In7 ')}.elm`,
      text: '    | In7 Page.P7.Msg\n',
    },
    route: {
      source: `src/Main.from-line-${lineOf('src/Main.elm', 'route fragment')}.elm`,
      text: expect.stringMatching(/^route fragment =\n[^]{0,200}\n-- The rest is in src\/Main\.elm\.\n$/),
    },
  });
});
